import { join } from "node:path";
import { expect, test } from "vitest";
import { statesOf, withChoice } from "../../../generators/index.ts";
import { check, claim, fact, ftp } from "../../../src/index.ts";
import { standingCaveats } from "../../../src/support/caveats.ts";
import { loadAlgorithm } from "../../../src/user-code/loading/load-algorithm.ts";
import { outerState } from "../../../src/user-code/loading/outer-state.ts";
import { parsed } from "../../../src/user-code/loading/syntax.ts";
import { folderWith } from "../../helpers/folder-with.ts";

test.each([
  ["(m) => { const f = atMost(m.cost, last); last = m.cost; return f; }", "last"],
  ["function (_, { notes }, edge) { this.order.push(edge); return this.order.length; }", "this.order"],
  ["(edge) => { if (seen.has(edge)) return 1; seen.add(edge); }", "seen"],
  ["(edge, weight) => { known.weights[edge] = weight; return best(known); }", "known"],
  ["() => count++ > 3", "count"],
  ["() => { calls++; log.push(1); this.steps += 1; }", undefined],
  ["(run) => { let sum = 0; const list = []; sum += 1; list.push(sum); return list; }", undefined],
  ["(run) => ZERO.add(run.cost).lte(ZERO)", undefined],
  ["({ instance }) => { if (!cache.has(instance)) cache.set(instance, 1); return cache.get(instance); }", undefined],
  ["() => { table ??= build(); return table; }", undefined],
])("%s keeps state in %s", (code, state) => {
  expect(outerState(parsed(`(${code})`).tree, `(${code})`)).toBe(state);
});

const yes = () => fact(true, "yes");
const warningsOn = async (forAll, options = { graphs: ["K2"], engines: ["exhaustive"] }) =>
  (await check(claim({ id: "a", source: "", statement: "", forAll, holds: yes }), options))[0].warnings;

test("a reference algorithm that is loaded gets the warning", async () => {
  const text = `import { ftp, reference } from "wmst"; let step = 0;
    export default reference({ ...ftp, name: "counting", arrive: (...given) => (step++ < 9 ? ftp : ftp).arrive(...given) });`;
  await loadAlgorithm(join(folderWith({ "mine.mjs": text }), "mine.mjs"));
  expect(standingCaveats().warnings).toEqual([expect.stringMatching(/^counting's arrive changes step/)]);
});

test("check warns of it in an observer, below a choice", async () => {
  class Watch {
    begin() {
      this.order = [];
      return 0;
    }
    after(_instance, _before, edge) {
      return this.order.push(edge);
    }
  }
  expect(await warningsOn(withChoice(statesOf(ftp, new Watch()), () => ({})))).toEqual([
    expect.stringMatching(/^the observer changes this.order/),
  ]);
});

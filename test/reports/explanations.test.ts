import { expect, test } from "vitest";
import { expectationsOf, instances, statesOf } from "../../generators/index.ts";
import { conjectureClaim } from "../../spec/conjecture.ts";
import { assert, atMost, check, claim, EdgeSet, fact, formatCounterexample, gftp, opt } from "../../src/index.ts";
import { regionTitle } from "../../src/problem/graphs/graph-names.ts";
import PlainClass from "../zoo/correct/plain-class.js";

const claimOn = (forAll, holds) => claim({ id: "mine", source: "", statement: "", forAll, holds });

async function failureOf(tested, graph = "K3") {
  const [{ counterexample }] = await check(tested, { engines: ["exhaustive"], graphs: [graph], weights: [1, 2] });
  return formatCounterexample(counterexample);
}

test("a failed conjecture about a mean says where the mean comes from, and names no step", async () => {
  const text = await failureOf(conjectureClaim("E[gftp] <= ftp"));
  expect(text).toContain("gftp with its default ties pays 2 in 3 orders, and 3 in 3 orders: on average 2.5\nFailed: ");
});

test("so does a claim about a mean", async () => {
  const optimal = claimOn(expectationsOf(gftp), ({ instance, expected }) => atMost(expected, opt(instance)));
  expect(await failureOf(optimal)).toMatch(/gftp with its default ties pays 2 in every order/);
});

test("a failed invariant shows the fields that it saw", async () => {
  class Keeping extends PlainClass {
    kept = { seen: new Set(), last: new Map(), marks: new Uint8Array(2), name: "x", none: EdgeSet.EMPTY };
    arrive(edge, weight) {
      this.kept.seen.add(edge);
      this.kept.last.set(edge, [weight]);
      return super.arrive(edge, weight);
    }
  }
  const text = await failureOf(
    claimOn(statesOf(Keeping, { fields: ["kept"] }), ({ fields }) => fact(fields.kept.seen.size === 0, "none is seen")),
    "P2",
  );
  expect(text.split("\n").slice(-2)).toEqual([
    'Failed after step 1: "none is seen" is false',
    '  with kept = {seen: {0}, last: {0 → [1]}, marks: [0, 0], name: "x", none: {}}',
  ]);
});

test("a labelling goes by its graph's name", () => {
  expect(regionTitle("Bw:0-1,1-2,0-2")).toBe("K3 (edges 0-1,1-2,0-2)");
});

test("a large case that only sampling found says how to look for a small one", async () => {
  const few = claimOn(instances(), ({ graph }) => fact(graph.edges.length <= 12, "few edges"));
  await expect(assert(few, { profile: "quick", engines: ["random"] })).rejects.toThrow("try --parallel-edges");
});

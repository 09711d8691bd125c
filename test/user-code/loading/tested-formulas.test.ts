import { join } from "node:path";
import { expect, test } from "vitest";
import { instances, outcomesOf } from "../../../generators/index.ts";
import { atMost, check, claim, fact, ftp, lessThan, not, Rational } from "../../../src/index.ts";
import { standingCaveats } from "../../../src/support/caveats.ts";
import { assumptionsIn } from "../../../src/support/outer-state/outside-reads.ts";
import { loadModule } from "../../../src/user-code/loading/load-module.ts";
import { parsed } from "../../../src/user-code/loading/syntax.ts";
import { testedFormula } from "../../../src/user-code/loading/tested-formulas.ts";
import { slipsIn } from "../../../src/user-code/loading/text-warnings.ts";
import { folderWith } from "../../helpers/folder-with.ts";

const IMPORTS = `import { all, atMost as le, not } from "wmst"; import * as w from "wmst"; import { any } from "other";`;
const found = (code) => testedFormula(parsed(code).tree) !== undefined;

test.each([
  "not(le(a, b) || le(b, c))",
  "le(a, b) ? 1 : 2",
  "const step = (notes) => ({ ok: notes.ok && le(a, b) })",
  "const step = ({ ok }) => { ok &&= le(a, b); return { ok }; }",
  "const step = () => ({ low: le(a, b), high: le(b, c) }); const holds = ({ notes }) => notes.low && notes.high",
  "const choose = () => ({ high: le(b, c) }); const holds = ({ low, high }) => low || high",
  "let bad = false; for (const e of edges) bad ||= le(e, b)",
  "edges.reduce((bad, e) => bad || le(e, b), false)",
  "let bad = x(a); bad = bad || y(a); not(bad)",
  "let bad = x(a); bad ||= y(a); not(z ? bad : all())",
  "not(all(...edges.map((e) => h.x(e) || h.y(e))))",
  "not(x(a) || le(a, b))",
  "w.implies(x(a) || y(a), z)",
  "const either = (a) => x(a) || y(a); not(all([z, either(a)]))",
  "if (ready && w.equal(a, b)) go()",
  "const p = le(a, b); while (!p) go()",
  "const cheap = (e) => le(e, b); all(cheap(0) || cheap(1))",
  "function cheap(e) { if (e) return all(); return le(e, b); } cheap(0) ?? x",
])("a formula is taken for a boolean in %s", (code) => {
  expect(found(IMPORTS + code)).toBe(true);
});

test.each([
  `const { fact } = require("wmst"); !fact(x)`,
  `const w = require("wmst"); !w.fact(x)`,
  `import { claim, fact } from "./all.js"; !fact(x)`,
])("and in %s", (code) => {
  expect(found(code)).toBe(true);
});

test.each([
  "const ready = n > 0; all(ready ? le(a, b) : all(), ready && le(a, b))",
  "all([tree.has(e) && e !== 0 && le(a, b), list.length && le(a, b)].filter(Boolean))",
  "const step = () => ({ last: le(a, b) }); const holds = ({ notes }) => (notes.last ? notes.last : all())",
  "if (any(list) || a.lessThan(b) || Promise.all(list)) go()",
  "const maybe = (e) => { if (e) return le(e, b); }; maybe(0) ?? all()",
  "const p = le(a, b); const test = (p) => !p",
  "not(w.fact(a || b)); w.implies(p, known || q)",
  "const loop = () => loop(); !loop()",
])("none is in %s", (code) => {
  expect(found(IMPORTS + code)).toBe(false);
});

test.each([
  ["const late = () => Date.now() > end;", "the clock"],
  ["const { bigint } = process.hrtime;", "the clock"],
  ["hooks.performance.now();", "the clock"],
  ["new Date().getHours();", "the clock"],
  ["const side = process.pid % 2;", "the process"],
  ['import { pid } from "node:process";', "the process"],
  ["process.memoryUsage().rss > limit;", "the process"],
  ["setTimeout(check, 50).unref();", "a timer"],
  ["sleep(50, null, { ref: false }).then(check);", "a timer"],
  ["new Date(0); run.now; const pid = parent[id];", undefined],
])("%s rests on %s", (code, what) => {
  expect(assumptionsIn(code)).toEqual(what ? [expect.stringContaining(what)] : []);
});

test.each([
  [`import { eta } from "wmst"; eta(i) === 0;`, true],
  [`import { claim } from "wmst"; const eta = () => 0; eta(i) === 0;`, false],
])("a weight is compared with a number in %s: %s", (code, isCompared) => {
  expect(slipsIn(parsed(code).tree, code)).toEqual(isCompared ? [expect.stringContaining("with a number")] : []);
});

const SMALL = { graphs: ["K2"], engines: ["exhaustive"] };
const warningsOn = async (forAll, holds) =>
  (await check(claim({ id: "a", source: "", statement: "", forAll, holds }), SMALL))[0].warnings;

test("check finds one in holds, though the second part is never built", async () => {
  const holds = ({ actual: [weight] }) => not(lessThan(weight, Rational.ZERO) || lessThan(Rational.ZERO, weight));
  expect(await warningsOn(instances(), holds)).toEqual([expect.stringContaining("takes a formula for true or false")]);
});

test("and a loop whose formulas come after it has returned", async () => {
  const holds = ({ actual }) => {
    actual.forEach(async (weight) => void atMost(await weight, Rational.ZERO));
    return fact(true, "true");
  };
  expect(await warningsOn(instances(), holds)).toEqual([expect.stringContaining("gives forEach an async function")]);
});

test("an algorithm that builds one gets a warning, which the next check does not inherit", async () => {
  const asking = {
    name: "asking",
    start: (_, predicted) => (edge, weight) => Boolean(atMost(weight, predicted[edge])),
  };
  const holds = () => fact(true, "true");
  expect(await warningsOn(outcomesOf(asking), holds)).toEqual([expect.stringMatching(/^asking built a formula/)]);
  expect(await warningsOn(outcomesOf(ftp), holds)).toBeUndefined();
});

// Last, since such a warning stays with its process.
test("a module gets a warning that quotes the place", async () => {
  const text = `import { atMost } from "wmst"; export const pick = (a: any, b: any) => (atMost(a, b) ? a : b);`;
  await loadModule(join(folderWith({ "pick.ts": text }), "pick.ts"));
  expect(standingCaveats().warnings).toEqual([expect.stringContaining(`pick.ts, at "atMost(a, b)", takes a formula`)]);
});

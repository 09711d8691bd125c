import { join } from "node:path";
import { expect, test } from "vitest";
import { instances } from "../../../generators/index.ts";
import { check, claim } from "../../../src/index.ts";
import { loadModule } from "../../../src/user-code/loading/load-module.ts";
import { folderWith } from "../../helpers/folder-with.ts";

const files = {
  "events.cjs": `const { lessThan } = require("wmst");
    exports.below = ({ actual: [w] }) => lessThan(w, w); exports.above = ({ actual: [w] }) => lessThan(w, w.add(w));`,
  "node_modules/apply/index.js": "module.exports = (code, value) => code(value);",
};

test.each([
  ["main.mjs", "const either = (p, q) => (i) => p(i) || q(i); const event = either(below, above);", true],
  ["main.mjs", "const { event } = { event(i) { const low = below(i); return low || above(i); } };", true],
  ["main.mjs", "const event = (i) => [below].reduce((bad, p) => bad || p(i), false);", true],
  ["main.mts", "const event = (i: unknown) => apply(below, i) || above(i);", true],
  ["main.ts", "const event = (i: unknown) => apply(below, i) || above(i);", true],
  ["main.mjs", "const given = null; const event = given || ((i) => below(i));", false],
  ["main.mjs", "const event = (i) => (i.graph.n > 9 || i.graph.n < 0 ? above(i) : below(i));", false],
])("in %s, %s joins formulas by ||: %s", async (name, code, isJoined) => {
  const main = `import { not } from "wmst"; import apply from "apply"; import { below, above } from "./events.cjs"; ${code}
    const never = (bad) => (i) => not(bad(i)); export const holds = never(event);`;
  const { holds } = (await loadModule(join(folderWith({ ...files, [name]: main }), name))).exports;
  const mine = claim({ id: "a", source: "", statement: "", forAll: instances(), holds });
  const [{ warnings = [] }] = await check(mine, { graphs: ["K2"], engines: ["exhaustive"] });
  expect(warnings.some((warning) => /^the code at ".*\|\|.*" takes a formula/.test(warning))).toBe(isJoined);
});

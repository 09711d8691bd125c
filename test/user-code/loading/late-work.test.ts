import { join } from "node:path";
import { expect, test } from "vitest";
import { standingCaveats } from "../../../src/support/caveats.ts";
import { loadModule } from "../../../src/user-code/loading/load-module.ts";
import { folderWith } from "../../helpers/folder-with.ts";

const WAITING = "callers wait for the work";

test.each([
  ["main.mjs", `import("./part.mjs");`, WAITING],
  ["main.cjs", "(async () => { await 0; })();", WAITING],
  ["main.mjs", "await 0; queueMicrotask(() => {});", WAITING],
  ["main.ts", `import { readFile } from "node:fs"; readFile(__filename, () => {});`, WAITING],
  ["main.cjs", `require("node:zlib").gzip("a", () => {});`, WAITING],
  ["main.mjs", `import "starter";`, WAITING],
  ["main.mjs", `import "expiring";`, "the timers that"],
  ["main.mjs", `await import("./part.mjs"); await new Promise((end) => setTimeout(end, 1));`, undefined],
  ["main.cjs", `clearTimeout(setTimeout(() => {}, 9)); process.stdout.write("");`, undefined],
])("%s with %s has the scope assume: %s", async (main, text, assumption) => {
  const packages = {
    "node_modules/starter/index.js": "process.nextTick(() => {});",
    "node_modules/expiring/index.js": "setTimeout(() => {}, 60_000).unref();",
  };
  const path = join(folderWith({ ...packages, "part.mjs": "", [main]: text }), main);
  await loadModule(path);
  expect(standingCaveats().assumptions.filter((each) => each.includes(`${path} `))).toEqual(
    assumption ? [expect.stringContaining(assumption)] : [],
  );
});

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { standingCaveats } from "../../../src/support/caveats.ts";
import { loadModule } from "../../../src/user-code/loading/load-module.ts";
import { folderWith } from "../../helpers/folder-with.ts";
import { runCli } from "../../helpers/run-cli.ts";

const caching = (name) => `const fs = require("fs"), file = __dirname + "/table.json";
  if (!fs.existsSync(file)) { fs.writeFileSync(file + ".new", '"${name}"'); fs.renameSync(file + ".new", file); }
  const { start } = require("wmst")[require(file)];
  module.exports = { name: "mine", start };`;

async function caveatsAfter(text, prepare = () => {}) {
  const folder = folderWith({ "a.cjs": text, "b.cjs": text, "data.txt": "" });
  prepare(folder);
  for (const name of ["a.cjs", "b.cjs"]) await loadModule(join(folder, name));
  return standingCaveats();
}

test("two modules may read one file, and print", async () => {
  const text = `require("fs").readFileSync(__dirname + "/data.txt"); process.stdout.write("");`;
  expect(await caveatsAfter(text)).toMatchObject({ assumptions: [], objection: undefined });
});

test("a cache that is there already is named in the scope", async () => {
  expect(
    await caveatsAfter(caching("ftp"), (folder) => writeFileSync(join(folder, "table.json"), '"ftp"')),
  ).toMatchObject({
    assumptions: ["neither of the modules that read table.json has written it"],
    objection: undefined,
  });
});

test("one that the old side fills for the new one gives no pass", async () => {
  const folder = folderWith({ "old.cjs": caching("ftp"), "new.cjs": caching("gftp") });
  const run = await runCli(["diff", join(folder, "old.cjs"), join(folder, "new.cjs"), "--graph", "K3", "--json"]);
  expect(run).toMatchObject({
    status: 3,
    stdout: expect.stringContaining("reads table.json, which another has written"),
  });
});

import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { folderWith, writeFiles } from "../../helpers/folder-with.ts";
import { commit } from "../../helpers/repository-with.ts";
import { inRepository, json, thenResult } from "./support.ts";

// Past 100 characters, an archive stores a name in two parts.
const DEEP = `${"folder/".repeat(16)}one.js`;

test("a revision gets a package only as it is in the archive that it locks", async () => {
  const source = folderWith({
    "package.json": json({ name: "p", version: "1.0.0" }),
    "index.js": `module.exports = require("./${DEEP}"); try { require("./added"); } catch {}\n`,
    [DEEP]: "module.exports = 1;\n",
    "unused.js": "",
  });
  vi.stubEnv("npm_config_cache", folderWith());
  const npm = (...words) => execFileSync("npm", [...words, "--offline", "--no-audit", "--no-update-notifier"]);
  const folder = inRepository({ "package.json": "{}", "main.mjs": `export { default as result } from "p";` });
  npm("pack", source, "--silent");
  npm("install", "./p-1.0.0.tgz");
  commit(folder);
  expect(await thenResult()).toBe(1);

  const after = async (file, text) => {
    const path = `node_modules/p/${file}`;
    const before = file === "added.js" ? undefined : readFileSync(path, "utf8");
    const put = (contents) => (contents === undefined ? rmSync(path) : writeFiles(".", { [path]: contents }));
    put(text);
    return thenResult()
      .catch(({ message }) => message)
      .finally(() => put(before));
  };
  expect(await after(DEEP, "module.exports = 1;\r\n")).toBe(1);
  expect(await after(DEEP, "module.exports = 2;\n")).toContain(`locks an archive with another ${DEEP}`);
  expect(await after("added.js", "")).toContain("another added.js");
  expect(await after("package.json", json({ version: "1.0.0", main: "unused.js" }))).toContain("another package.json");
  expect(await after(DEEP, undefined)).toContain(`another ${DEEP}`);

  writeFiles(".", { "patches/p+1.0.0.patch": "+" });
  commit(folder);
  expect(await after(DEEP, "module.exports = 2;\n")).toBe(2);
}, 60_000);

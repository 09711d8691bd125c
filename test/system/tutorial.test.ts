import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "../helpers/folder-with.ts";

const MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const tutorial = readFileSync(new URL("../../docs/tutorial.md", import.meta.url), "utf8");
const blocks = Array.from(tutorial.matchAll(/^```(\w+)\n(.*?)^```/gms), ([, language, text]) => ({ language, text }));

test("the tutorial's commands end and print as it says", () => {
  const files = Array.from(tutorial.matchAll(/Save this as `(\S+)`:\n\n```js\n(.*?)^```/gms), (found) =>
    found.slice(1),
  );
  const cwd = folderWith(Object.fromEntries(files));
  const identity = {
    GIT_AUTHOR_NAME: "t",
    GIT_AUTHOR_EMAIL: "t@t",
    GIT_COMMITTER_NAME: "t",
    GIT_COMMITTER_EMAIL: "t@t",
  };
  const env = { ...process.env, ...identity, GIT_CONFIG_GLOBAL: "/dev/null", MAIN };
  let printed = "";
  for (const { language, text } of blocks) {
    if (language === "text") expect(printed).toContain(text);
    for (const command of language === "sh" ? text.trim().split("\n") : []) {
      const ran = spawnSync("sh", ["-c", `wmst() { node "$MAIN" "$@"; }; ${command}`], { cwd, env, encoding: "utf8" });
      expect(ran.status, `${command}\n${ran.stdout}${ran.stderr}`).toBe(command.endsWith("# exits 1") ? 1 : 0);
      printed = ran.stdout;
    }
  }
  expect(printed).toContain("1 proved");
});

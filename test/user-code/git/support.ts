import { afterEach, vi } from "vitest";
import { standingCaveats } from "../../../src/support/caveats.ts";
import { loadModule, loadRevision } from "../../../src/user-code/loading/load-module.ts";
import { git, repositoryWith } from "../../helpers/repository-with.ts";

export const json = JSON.stringify;
const start = process.cwd();

afterEach(() => {
  process.chdir(start);
  vi.unstubAllEnvs();
});

export const thenResult = async (path = "main.mjs", name = "HEAD") =>
  (await loadRevision(`git:${name}:${path}`)).exports.result;
export const thenAndNow = async (path = "main.mjs") => [
  await thenResult(path),
  (await loadModule(path)).exports.result,
];

export function inRepository(files) {
  const folder = repositoryWith({ ".gitignore": "node_modules", ...files });
  process.chdir(folder);
  return folder;
}

export const read = (path) => `import fs from "fs"; export const result = fs.readFileSync(${path}, "utf8");`;

let names = 0;

/** An assumption stays with its process, so HEAD gets a name that no earlier one has. The tests' own code reads variables. */
export async function thenAssumed(path = "main.mjs") {
  const name = `name-${++names}`;
  git(".", "tag", name);
  await thenResult(path, name);
  return standingCaveats()
    .assumptions.filter((each) => each.startsWith(`${name} `) && !each.endsWith("environment variables"))
    .map((each) => each.slice(name.length + 1))
    .join("\n");
}

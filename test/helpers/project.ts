import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "./folder-with.ts";

export const ROOT = join(import.meta.dirname, "../..");
export const MAIN = join(ROOT, "dist/cli/main.js");

const PROGRAMS = { wmst: MAIN, vitest: join(ROOT, "node_modules/vitest/vitest.mjs") };
const GIT_USER = "[user]\nname = test\nemail = test@example.com\n";

/** A user's project that has the built wmst installed, and a shell in it. It lasts until the test ends. */
export function project(files = {}) {
  const launchers = Object.entries(PROGRAMS).map(([name, path]) => [
    `node_modules/.bin/${name}`,
    `#!/bin/sh\nexec node "${path}" "$@"`,
  ]);
  const cwd = folderWith({
    "package.json": '{ "type": "module" }',
    ".gitconfig": GIT_USER,
    ...Object.fromEntries(launchers),
    ...files,
  });
  for (const [path] of launchers) chmodSync(join(cwd, path), 0o755);
  symlinkSync(ROOT, join(cwd, "node_modules/wmst"));
  for (const name of ["vitest", "fast-check"]) {
    symlinkSync(join(ROOT, "node_modules", name), join(cwd, "node_modules", name));
  }
  return { cwd, shell: shellIn(cwd) };
}

/** An empty folder beside a built clone, `../wmst`. The clone has no scripts, or installing it would rebuild dist/. */
export function folderBesideClone() {
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const parent = folderWith({ "wmst/package.json": JSON.stringify(manifest), "project/.gitconfig": GIT_USER });
  symlinkSync(join(ROOT, "dist"), join(parent, "wmst/dist"));
  const cwd = join(parent, "project");
  return { cwd, shell: shellIn(cwd) };
}

function shellIn(cwd) {
  const env = {
    ...process.env,
    PATH: `${cwd}/node_modules/.bin:${process.env.PATH}`,
    TMPDIR: cwd,
    NO_COLOR: "1",
    GIT_CONFIG_GLOBAL: join(cwd, ".gitconfig"),
    // So that npx never fetches a package of the same name.
    npm_config_offline: "true",
  };
  return (line, options = ["-o", "pipefail"]) =>
    spawnSync("bash", [...options, "-c", line], { cwd, env, encoding: "utf8" });
}

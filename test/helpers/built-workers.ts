// Run from the sources, a worker spends most of a short test in compiling them. So tests start the built one.
import children from "node:child_process";
import { existsSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const { fork } = children;

children.fork = (script, options, ...rest) => {
  const path = script instanceof URL ? fileURLToPath(script) : script;
  const built = join(ROOT, "dist", relative(ROOT, path)).replace(/\.ts$/, ".js");
  const isOurs = path.startsWith(ROOT) && existsSync(built);
  return isOurs ? fork(built, { ...options, execArgv: [] }) : fork(script, options, ...rest);
};
syncBuiltinESMExports();

import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

/** Node's other flags are passed on, since some change what a program loads, as `--conditions` does. */
const FOR_ONE_PROCESS = /^--(inspect|watch|(cpu-|heap-)?prof)/;

/** For a child process that runs one of the package's scripts. Run from the sources, it needs a TypeScript loader. */
export function nodeFlagsFor(script: URL): string[] {
  if (!script.pathname.endsWith(".ts")) return process.execArgv.filter((flag) => !FOR_ONE_PROCESS.test(flag));
  return ["--import", pathToFileURL(createRequire(script).resolve("tsx")).href];
}

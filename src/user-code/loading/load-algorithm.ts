import { existsSync, lstatSync } from "node:fs";
import type { Algorithm } from "../../problem/algorithms/algorithm.ts";
import { BUILT_IN_ALGORITHMS, builtInAlgorithm } from "../../problem/algorithms/built-in.ts";
import { rememberSource } from "../../problem/algorithms/fingerprint.ts";
import { InputError } from "../../support/errors.ts";
import { likelyName } from "../../support/likely-name.ts";
import { quoted } from "../../support/printable.ts";
import { checkDefinition } from "../guard/definition.ts";
import { type GuardOptions, guarded } from "../guard/guarded.ts";
import type { ParameterReader } from "../parameters.ts";
import { isLoadable } from "./file-kinds.ts";
import { loadModule, loadRevision } from "./load-module.ts";

export interface LoadOptions extends GuardOptions {
  readonly parameters?: ParameterReader | undefined;
}

/** The algorithm that a built-in name, a module's path, `git:REV:path` or `exec:COMMAND` stands for, with its guard. */
export async function loadAlgorithm(specifier: string, options?: LoadOptions): Promise<Algorithm> {
  const builtIn = builtInAlgorithm(specifier);
  if (builtIn) return builtIn;
  const { definition, source } = await loadDefinition(specifier, options);
  checkDefinition(definition, specifier.startsWith("exec:") ? specifier : `the default export of ${specifier}`);
  const algorithm = guarded(definition, options);
  // A module may re-export a built-in algorithm, which keeps its own fingerprint.
  if (!BUILT_IN_ALGORITHMS.includes(algorithm)) rememberSource(algorithm, source);
  return algorithm;
}

async function loadDefinition(
  specifier: string,
  options?: LoadOptions,
): Promise<{ definition: unknown; source: string }> {
  if (specifier.startsWith("exec:")) {
    const { execAlgorithm, sourceOfCommand } = await import("../exec/exec-algorithm.ts");
    const command = specifier.slice("exec:".length);
    return { definition: execAlgorithm(command), source: sourceOfCommand(command) };
  }
  if (!specifier.startsWith("git:")) checkIsModule(specifier);
  const { exports, source } = await (specifier.startsWith("git:") ? loadRevision : loadModule)(
    specifier,
    options?.parameters,
  );
  return { definition: exports.default, source };
}

/** Refuses what was meant as another kind of algorithm than a module, and says how to write that kind. */
function checkIsModule(specifier: string): void {
  const exists = existsSync(specifier);
  if (!exists && !/[./:]/.test(specifier)) {
    const names = BUILT_IN_ALGORITHMS.map(({ name }) => name);
    const meant = likelyName(specifier, names);
    throw new InputError(
      `there is no algorithm ${quoted(specifier)}${meant ? `; did you mean ${meant}?` : "."} ` +
        `Give one of ${names.join(", ")}, the path of a module, git:REV:path or exec:COMMAND`,
    );
  }
  // A link may lead to a module, whatever its own name.
  const isProgram = exists ? lstatSync(specifier).isFile() : /^[\w.-]+ \S/.test(specifier);
  if (isProgram && !isLoadable(specifier)) {
    throw new InputError(
      `${quoted(specifier)} is no JavaScript or TypeScript module. ` +
        'A program in another language is given as a command, such as "exec:python3 mine.py"',
    );
  }
}

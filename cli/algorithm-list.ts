import { Option } from "commander";
import type { Algorithm } from "../src/problem/algorithms/algorithm.ts";
import { Parameters, type ParameterValues, parametersText } from "../src/user-code/parameters.ts";
import type { ParamFlags } from "./param-option.ts";

export const DEFAULT_ALGORITHMS = ["ftp", "gftp"];

export function algorithmsOption(): Option {
  const help =
    "a built-in name, a module's path, git:REV:path or exec:COMMAND; may be repeated (default: ftp and gftp)";
  return new Option("--algorithm <algorithm>", help).argParser((specifier: string, earlier: readonly string[] = []) => [
    ...earlier,
    specifier,
  ]);
}

/** An algorithm as its claims would run it, and its name with the parameters that it read. */
export async function loadOneAlgorithm(specifier: string, { param }: ParamFlags) {
  const { loadVettedAlgorithm } = await import("../spec/loading/vetted-algorithm.ts");
  const parameters = new Parameters(param);
  const algorithm = await loadVettedAlgorithm(specifier, { parameters: parameters.reader(specifier) });
  parameters.refuseUnread();
  return { algorithm, name: withParameters(algorithm.name, parameters.used()) };
}

function withParameters(name: string, values: ParameterValues = {}): string {
  return Object.keys(values).length > 0 ? `${name}(${parametersText(values)})` : name;
}

/**
 * Where two algorithms share a name, as two versions of one do, each goes by what was typed instead. A name ends with
 * the parameters that the algorithm read.
 */
export async function loadAlgorithms(
  specifiers: readonly string[],
  { param, expected }: ParamFlags & { readonly expected?: boolean } = {},
): Promise<Algorithm[]> {
  const { loadVettedAlgorithm } = await import("../spec/loading/vetted-algorithm.ts");
  const { renamed } = await import("../src/user-code/guard/guarded.ts");
  const { withoutRandomDraws } = await import("../src/user-code/guard/random-draws.ts");
  const parameters = new Parameters(param);
  const loaded: [specifier: string, Algorithm, ParameterValues][] = [];
  for (const specifier of specifiers) {
    const reader = parameters.reader(specifier);
    const load = () => loadVettedAlgorithm(specifier, { plainRuns: true, parameters: reader });
    loaded.push([specifier, await (expected ? withoutRandomDraws(specifier, load, "import") : load()), reader.values]);
  }
  parameters.refuseUnread();
  return loaded.map(([specifier, algorithm, values]) => {
    const isAmbiguous = loaded.some(([other, { name }]) => other !== specifier && name === algorithm.name);
    const name = withParameters(isAmbiguous ? specifier : algorithm.name, values);
    return name === algorithm.name ? algorithm : renamed(algorithm, name);
  });
}

import { Option } from "commander";
import type { Algorithm } from "../src/problem/algorithms/algorithm.ts";
import { builtInAlgorithm } from "../src/problem/algorithms/built-in.ts";
import { splitName } from "../src/search/conjectures/own-names.ts";
import { Parameters, type ParameterValues, parametersText } from "../src/user-code/parameters.ts";
import type { ParamFlags } from "./param-option.ts";

export const DEFAULT_ALGORITHMS = ["ftp", "gftp"];

export function algorithmsOption(): Option {
  const help =
    "a built-in name, a module's path, git:REV:path or exec:COMMAND; may be repeated, each as NAME=… for --param NAME.x (default: ftp and gftp)";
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

/** `half=damped.js` is a variant of that module, to which `--param half.lambda` goes. */
export function variantOf(typed: string): { readonly specifier: string; readonly role: string | undefined } {
  const [name, specifier] = splitName(typed);
  return { specifier, role: name?.toLowerCase() };
}

/**
 * Where two algorithms share a name, as two versions of one do, each goes by what was typed instead. A name ends with
 * the parameters that the algorithm read.
 */
export async function loadAlgorithms(list: readonly string[], { param }: ParamFlags = {}): Promise<Algorithm[]> {
  const { loadVettedAlgorithm } = await import("../spec/loading/vetted-algorithm.ts");
  const { renamed } = await import("../src/user-code/guard/guarded.ts");
  const parameters = new Parameters(param);
  const loaded: { typed: string; label: string; algorithm: Algorithm; values: ParameterValues }[] = [];
  for (const typed of list) {
    const { specifier, role } = variantOf(typed);
    const reader = parameters.reader(specifier, role);
    const algorithm = await loadVettedAlgorithm(specifier, { plainRuns: true, parameters: reader });
    // Under another name, a built-in algorithm would lose its guarantee.
    const label = builtInAlgorithm(specifier) ? algorithm.name : (role ?? algorithm.name);
    loaded.push({ typed, label, algorithm, values: reader.values });
  }
  parameters.refuseUnread();
  return loaded.map(({ typed, label, algorithm, values }) => {
    const isAmbiguous = loaded.some((other) => other.typed !== typed && other.label === label);
    const name = withParameters(isAmbiguous ? typed : label, values);
    return name === algorithm.name ? algorithm : renamed(algorithm, name);
  });
}

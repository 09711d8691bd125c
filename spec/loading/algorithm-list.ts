import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { builtInAlgorithm } from "../../src/problem/algorithms/built-in.ts";
import { splitName } from "../../src/runner/claim-source.ts";
import { renamed } from "../../src/user-code/guard/guarded.ts";
import { Parameters, type ParameterValues, parametersText } from "../../src/user-code/parameters.ts";
import { loadVettedAlgorithm } from "./vetted-algorithm.ts";

/** An algorithm as its claims would run it, and its name with the parameters that it read. */
export async function loadOneAlgorithm(specifier: string, params?: ParameterValues) {
  const parameters = new Parameters(params);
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
export async function loadAlgorithms(list: readonly string[], params?: ParameterValues): Promise<Algorithm[]> {
  const parameters = new Parameters(params);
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

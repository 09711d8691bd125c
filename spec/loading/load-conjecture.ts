import type { Claim } from "../../src/claims/claim.ts";
import { type Algorithm, isReference, reference, treatsLabelsAlike } from "../../src/problem/algorithms/algorithm.ts";
import { BUILT_IN_ALGORITHMS } from "../../src/problem/algorithms/built-in.ts";
import { fingerprint, rememberSource } from "../../src/problem/algorithms/fingerprint.ts";
import { algorithmsIn, type ClaimSource } from "../../src/runner/claim-source.ts";
import { nameFromFile } from "../../src/search/conjectures/own-names.ts";
import { spellingOf } from "../../src/search/conjectures/tokens.ts";
import { at } from "../../src/support/lists.ts";
import { renamed } from "../../src/user-code/guard/guarded.ts";
import { watchedClaims } from "../../src/user-code/isolation/watched-claims.ts";
import { loadAlgorithm } from "../../src/user-code/loading/load-algorithm.ts";
import type { Parameters } from "../../src/user-code/parameters.ts";
import { conjectureClaim } from "../conjecture.ts";
import type { ErrorMeasure } from "../measures/error-measure.ts";
import { loadMeasure } from "./load-measure.ts";

/** The claim that a conjecture makes, about the algorithms and measures that the source names. */
export async function loadConjecture(text: string, source: ClaimSource, parameters: Parameters): Promise<Claim[]> {
  const { algorithm, namedAlgorithms = {}, namedMeasures = {} } = source;
  const loaded: Algorithm[] = [];
  for (const { specifier, role } of algorithmsIn(source)) {
    loaded.push(await loadAlgorithm(specifier, { parameters: parameters.reader(specifier, role) }));
  }

  const alg = algorithm === undefined ? undefined : loaded.shift();
  const algorithms = new Map<string, Algorithm>();
  const alias = algorithm === undefined ? undefined : nameFromFile(algorithm);
  if (alg && alias !== undefined && !Object.hasOwn({ ...namedAlgorithms, ...namedMeasures }, alias))
    algorithms.set(alias, alg);
  for (const [index, name] of Object.keys(namedAlgorithms).entries()) {
    const own = at(loaded, index);
    // Counterexamples show it under the conjecture's name.
    algorithms.set(name, BUILT_IN_ALGORITHMS.includes(own) ? own : renamedWithTies(own, name));
  }

  const measures = new Map<string, ErrorMeasure>();
  const sources: string[] = [];
  for (const [name, path] of Object.entries(namedMeasures)) {
    const { measure, source: code } = await loadMeasure(path, parameters.reader(path, name));
    measures.set(name, measure);
    sources.push(code);
  }

  const reader = parameters.reader("conjecture");
  const constant = (spelling: string) => {
    const name = Object.keys(parameters.given).find((given) => spellingOf(given) === spelling);
    return name === undefined ? undefined : reader.param(name);
  };
  const claim = conjectureClaim(text, alg, { algorithms, measures, constant });
  return measures.size > 0 ? watchedClaims([claim], sources.join(" ")) : [claim];
}

/** `renamed` alone would leave a reference algorithm only its default ties. */
function renamedWithTies(algorithm: Algorithm, name: string): Algorithm {
  if (!isReference(algorithm)) return renamed(algorithm, name);
  const alias = reference({ ...algorithm, name }, { ignoresLabels: treatsLabelsAlike(algorithm) });
  rememberSource(alias, fingerprint(algorithm));
  return alias;
}

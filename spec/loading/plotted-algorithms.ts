import type { ClaimReport } from "../../src/engines/report.ts";
import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { builtInAlgorithm } from "../../src/problem/algorithms/built-in.ts";
import { SHAPES } from "../../src/reports/pictures/plot-parts.ts";
import { algorithmsIn, type ClaimSource } from "../../src/runner/claim-source.ts";
import { AlgorithmFault, InputError } from "../../src/support/errors.ts";
import { renamed } from "../../src/user-code/guard/guarded.ts";
import { ParameterReader } from "../../src/user-code/parameters.ts";
import { loadVettedAlgorithm } from "./vetted-algorithm.ts";

/** The algorithms for a page to plot. One that cannot even be loaded is left out, since the report says so. */
export async function plottedAlgorithms(source: ClaimSource, reports: readonly ClaimReport[]): Promise<Algorithm[]> {
  const algorithms: Algorithm[] = [];
  const named = algorithmsIn(source);
  const wanted = named.length > 0 ? named : builtInsIn(reports).map((specifier) => ({ specifier, role: undefined }));
  for (const { specifier, role } of wanted) {
    try {
      const parameters = new ParameterReader(source.params, role);
      const loaded = await loadVettedAlgorithm(specifier, { plainRuns: true, parameters });
      const isNamed = role !== undefined && source.namedAlgorithms?.[role] !== undefined;
      if (!algorithms.includes(loaded)) algorithms.push(isNamed ? renamed(loaded, role) : loaded);
    } catch (error) {
      if (!(error instanceof AlgorithmFault || error instanceof InputError)) throw error;
    }
  }
  const [older, newer] = algorithms;
  if (!older || !newer || older.name !== newer.name) return algorithms;
  // As the claim names them.
  return [renamed(older, `old ${older.name}`), renamed(newer, `new ${newer.name}`)];
}

/** Those that the claims speak of, since a plot of any other says nothing about them. Of many, the paper's own two. */
function builtInsIn(reports: readonly ClaimReport[]): string[] {
  const words = reports.flatMap(({ statement, counterexample }) => [
    ...(statement.toLowerCase().match(/[a-z]+(-[a-z]+)*/g) ?? []).flatMap((word) =>
      builtInAlgorithm(word) ? word : word.split("-"),
    ),
    ...(counterexample?.traces.map(({ algorithm }) => algorithm) ?? []),
  ]);
  const names = [...new Set(words)].filter((word) => builtInAlgorithm(word));
  return names.length > SHAPES.length ? ["ftp", "gftp"] : names;
}

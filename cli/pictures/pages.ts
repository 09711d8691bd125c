import { loadVettedAlgorithm } from "../../spec/loading/vetted-algorithm.ts";
import type { ClaimReport } from "../../src/engines/report.ts";
import type { ConnectedInstance } from "../../src/formats/connected-instance.ts";
import { fullOrder } from "../../src/formats/instance-json.ts";
import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { builtInAlgorithm } from "../../src/problem/algorithms/built-in.ts";
import { formatHunt } from "../../src/reports/hunt-output.ts";
import { MAX_DRAWN_EDGES } from "../../src/reports/pictures/figure.ts";
import { counterexampleSection } from "../../src/reports/pictures/page/case-section.ts";
import { type Page, pageHtml } from "../../src/reports/pictures/page/page.ts";
import { SHAPES } from "../../src/reports/pictures/plot-parts.ts";
import { scoresText } from "../../src/reports/scores/scores-text.ts";
import { DEFAULT_SEED } from "../../src/runner/check-options.ts";
import { algorithmsIn, type ClaimSource } from "../../src/runner/claim-source.ts";
import type { JobResult } from "../../src/runner/run-job.ts";
import { scoreAlgorithms } from "../../src/runner/scores/score-algorithms.ts";
import type { Scores } from "../../src/runner/scores/scores.ts";
import type { HuntReport } from "../../src/search/hunt/hunt.ts";
import { AlgorithmFault, InputError } from "../../src/support/errors.ts";
import { renamed } from "../../src/user-code/guard/guarded.ts";
import { ParameterReader, type ParameterValues, parametersText } from "../../src/user-code/parameters.ts";
import { plotSeries } from "./plot-series.ts";

export async function jobPage({ source, reports }: Omit<JobResult, "table">, seed?: number): Promise<string> {
  const sections = reports.flatMap(({ id, statement, counterexample }) =>
    counterexample ? counterexampleSection(id, `${id}: ${statement}`, counterexample) : [],
  );
  const command = source.diff ? `wmst diff ${source.diff.old} ${source.diff.new}` : "wmst verify";
  const title = command + withValues(source.params);
  return withPlot({ title, reports, sections }, await algorithmsOf(source, reports), seed);
}

export async function huntPage(report: HuntReport, source: ClaimSource, seed: number) {
  const { id, statement, counterexample, worst } = report;
  const sections = [
    ...(counterexample ? [counterexampleSection(id, "The smallest counterexample", counterexample)] : []),
    ...(worst ? [counterexampleSection(`${id}-worst`, "The worst counterexample", worst.counterexample)] : []),
  ];
  const page = { title: `wmst hunt: ${statement}${withValues(source.params)}`, reports: [report], sections };
  const text = counterexample ? undefined : formatHunt(report, () => "");
  return withPlot({ ...page, text }, await algorithmsOf(source, [report]), seed);
}

export async function runPage(algorithms: readonly Algorithm[], input: ConnectedInstance, scores: Scores) {
  const { instance } = input;
  const isDrawn = instance.graph.edges.length <= MAX_DRAWN_EDGES;
  const { results } = await scoreAlgorithms(isDrawn ? algorithms : [], instance, { trace: true });
  const section = {
    id: "instance",
    heading: "The runs",
    instance,
    numberOf: input.fileIndex,
    traces: results.flatMap(({ trace }) => trace ?? []),
  };
  return withPlot({ title: "wmst run", text: scoresText(scores, input), sections: [section] }, algorithms);
}

function withValues(params: ParameterValues | undefined): string {
  return params ? `, with ${parametersText(params)}` : "";
}

async function withPlot(page: Omit<Page, "series">, algorithms: readonly Algorithm[], seed = DEFAULT_SEED) {
  const featured = page.sections.flatMap(({ instance }) =>
    instance ? { ...instance, order: fullOrder(instance) } : [],
  );
  return pageHtml({ ...page, series: await plotSeries(algorithms, featured, seed) });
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

/** The algorithms to plot. One that cannot even be loaded is left out, since the report says so. */
async function algorithmsOf(source: ClaimSource, reports: readonly ClaimReport[]): Promise<Algorithm[]> {
  const algorithms: Algorithm[] = [];
  const named = algorithmsIn(source);
  for (const { specifier, role } of named.length > 0
    ? named
    : builtInsIn(reports).map((specifier) => ({ specifier, role: undefined }))) {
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

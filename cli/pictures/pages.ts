import { drawInstance } from "../../generators/sampling/draw-instance.ts";
import { plottedAlgorithms } from "../../spec/loading/plotted-algorithms.ts";
import type { ConnectedInstance } from "../../src/formats/connected-instance.ts";
import { fullOrder } from "../../src/formats/instance-json.ts";
import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { picksFrom, seededRandom } from "../../src/problem/choices/random-picks.ts";
import { formatHunt } from "../../src/reports/hunt-output.ts";
import { MAX_DRAWN_EDGES } from "../../src/reports/pictures/figure.ts";
import { counterexampleSection } from "../../src/reports/pictures/page/case-section.ts";
import { type Page, pageHtml } from "../../src/reports/pictures/page/page.ts";
import { plotSeries } from "../../src/reports/pictures/page/plot-series.ts";
import { scoresText } from "../../src/reports/scores/scores-text.ts";
import { DEFAULT_SEED } from "../../src/runner/check-options.ts";
import type { ClaimSource } from "../../src/runner/claim-source.ts";
import type { JobResult } from "../../src/runner/run-job.ts";
import { scoreAlgorithms } from "../../src/runner/scores/score-algorithms.ts";
import type { Scores } from "../../src/runner/scores/scores.ts";
import type { HuntReport } from "../../src/search/hunt/hunt.ts";
import { range } from "../../src/support/lists.ts";
import { type ParameterValues, parametersText } from "../../src/user-code/parameters.ts";

const SAMPLES = 200;
const MAX_VERTICES = 10;

export async function jobPage({ source, reports }: Omit<JobResult, "table">, seed?: number): Promise<string> {
  const sections = reports.flatMap(({ id, statement, counterexample }) =>
    counterexample ? counterexampleSection(id, `${id}: ${statement}`, counterexample) : [],
  );
  const command = source.diff ? `wmst diff ${source.diff.old} ${source.diff.new}` : "wmst verify";
  const title = command + withValues(source.params);
  return withPlot({ title, reports, sections }, await plottedAlgorithms(source, reports), seed);
}

export async function huntPage(report: HuntReport, source: ClaimSource, seed: number) {
  const { id, statement, counterexample, worst } = report;
  const isBoth = worst?.counterexample === counterexample;
  const heading = `The smallest ${isBoth ? "and worst " : ""}counterexample found`;
  const sections = [
    ...(counterexample ? [counterexampleSection(id, heading, counterexample)] : []),
    ...(worst && !isBoth
      ? [counterexampleSection(`${id}-worst`, "The worst counterexample", worst.counterexample)]
      : []),
  ];
  const page = { title: `wmst hunt: ${statement}${withValues(source.params)}`, reports: [report], sections };
  const text = counterexample ? undefined : formatHunt(report, () => "");
  return withPlot({ ...page, text }, await plottedAlgorithms(source, [report]), seed);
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
  const pick = picksFrom(seededRandom(seed));
  const samples = range(SAMPLES).map(() => drawInstance(pick, { maxVertices: MAX_VERTICES }));
  return pageHtml({ ...page, series: await plotSeries(algorithms, featured, samples) });
}

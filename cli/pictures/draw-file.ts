import { loadAlgorithms } from "../../spec/loading/algorithm-list.ts";
import type { OrderedInstance } from "../../src/problem/instance.ts";
import { instanceDot } from "../../src/reports/pictures/dot.ts";
import { figureOf, MAX_DRAWN_EDGES, MAX_LABELLED_EDGES } from "../../src/reports/pictures/figure.ts";
import { figureSvg } from "../../src/reports/pictures/svg.ts";
import { figureTikz } from "../../src/reports/pictures/tikz.ts";
import { scoreAlgorithms } from "../../src/runner/scores/score-algorithms.ts";
import { InputError } from "../../src/support/errors.ts";
import type { InstanceFlags } from "../instance-input.ts";
import { loadInstance } from "../instance-input.ts";
import type { ParamFlags } from "../options.ts";
import type { OutputFileFlags } from "../output-file.ts";
import { outputFormat, writeOutput } from "../output-file.ts";
import type { Terminal } from "../terminal.ts";

const ENDINGS = { ".svg": "svg", ".tex": "tikz", ".tikz": "tikz", ".dot": "dot", ".gv": "dot" } as const;

type FigureFormat = (typeof ENDINGS)[keyof typeof ENDINGS];

export interface DrawFlags extends ParamFlags, InstanceFlags, OutputFileFlags<FigureFormat> {
  readonly algorithm?: string;
}

export async function drawFile(file: string, flags: DrawFlags, terminal: Terminal): Promise<void> {
  const { instance } = await loadInstance(file, flags, terminal);
  const format = outputFormat(flags, ENDINGS, "svg", terminal);
  const edges = instance.graph.edges.length;
  if (format !== "dot" && edges > MAX_DRAWN_EDGES) {
    throw new InputError(`a figure can have up to ${MAX_DRAWN_EDGES} edges, and this has ${edges}; use --format dot`);
  }
  if (format !== "dot" && edges > MAX_LABELLED_EDGES) {
    terminal.err(`note: with more than ${MAX_LABELLED_EDGES} edges, the figure leaves out their weights\n`);
  }
  const algorithms = await loadAlgorithms(flags.algorithm === undefined ? [] : [flags.algorithm], flags.param);
  const text = drawing(instance, format, (await scoreAlgorithms(algorithms, instance)).results[0]?.tree);
  writeOutput(flags.output ?? "-", text, terminal);
}

function drawing(instance: OrderedInstance, format: FigureFormat, tree: readonly number[] | undefined): string {
  if (format === "dot") return instanceDot(instance, tree);
  const figure = figureOf(instance);
  return format === "tikz" ? figureTikz(figure, tree) : `${figureSvg(figure, { tree }).text}\n`;
}

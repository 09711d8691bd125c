import { levelMeaning } from "../../formats/predictions/noise.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { CONFIDENCE } from "../../runner/scores/estimate.ts";
import type { SweepResult, SweptAlgorithm } from "../../runner/sweep/sweep.ts";
import { at } from "../../support/lists.ts";
import { counted } from "../../support/printable.ts";
import type { Markup } from "../markup.ts";
import { markup } from "../markup.ts";
import { SHAPES, ticks, tickText } from "../pictures/plot-parts.ts";

/** What the horizontal axis shows: the error that the predictions turned out to have, or the level that made them. */
export type ErrorAxis = "epsilon" | "noise";

/** At this width, the text is about 9 points high in one column of a paper. */
const [WIDTH, AREA_HEIGHT, FONT_SIZE] = [480, 270, 15];
const [RIGHT, CHARACTER_WIDTH, LEGEND_ROW, SWATCH] = [WIDTH - 22, 8.5, 21, 34];
/** Okabe and Ito's colours, which the colour-blind can tell apart. Shapes and dashes repeat them for print. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const DASHES = ["none", "7 4", "2 3", "9 3 2 3"];
const BOUND = {
  name: "1 + 2ε",
  line: markup`stroke="#777" stroke-dasharray="1 3" stroke-linecap="round" stroke-width="1.4"`,
};
/** More faint marks would only darken the picture, and swell its file. */
const MAX_SHOWN_RUNS = 1200;
const LONGEST_NAME = 42;
/** The limits of an axis, within which floats can still place a mark. */
const [SHORTEST_AXIS, LONGEST_AXIS] = [1e-12, 1e300];

function shownRunsOf({ runs, repeats }: SweepResult) {
  return runs.filter(({ repeat }) => repeat < (MAX_SHOWN_RUNS * repeats) / runs.length);
}

/** Such as "1200 of the 4000 runs", where the plot has no room for them all. */
function shownText(sweep: SweepResult): string | undefined {
  const [shown, all] = [shownRunsOf(sweep).length, sweep.runs.length];
  return shown < all ? `${shown} of the ${all} runs` : undefined;
}

export function plotCaption(sweep: SweepResult, axis: ErrorAxis): string {
  const { repeats, noiseModel, levels } = sweep;
  const some = shownText(sweep);
  const across = axis === "epsilon" ? "the prediction error ε = η/OPT" : `the ${levelMeaning(noiseModel)}`;
  return (
    `ALG/OPT against ${across}, at ${counted(levels.length, "level")} of noise. A large mark is the mean of ` +
    `${counted(repeats, "run")} in random order, and its bar a ${100 * CONFIDENCE}% confidence interval. Faint marks are single runs${some ? `: ${some}, the first at each level. The means take in all` : ""}.`
  );
}

/** A figure that needs no style sheet, so it also converts to PDF. Floats place the marks, since a picture decides nothing. */
export function sweepPlot(sweep: SweepResult, axis: ErrorAxis): Markup {
  const { algorithms, summaries } = sweep;
  const [shownRuns, some] = [shownRunsOf(sweep), shownText(sweep)];
  const across = (point: Record<ErrorAxis, Rational>) => Math.min(point[axis].approximate(), LONGEST_AXIS);
  const excess = (ratio: Rational) => Math.min(ratio.sub(Rational.ONE).approximate(), LONGEST_AXIS);
  const heights = [
    ...shownRuns.map(({ ratio }) => ratio),
    ...summaries.map((level) => level.interval?.high ?? level.ratio),
  ];
  const { ticks: xTicks, end: xMax } = axisOf([...shownRuns, ...summaries].map(across), 1);
  const { ticks: yTicks, end: yMax } = axisOf(heights.map(excess), 0.1);
  const places = Math.max(0, -Math.floor(Math.log10(at(yTicks, 1)) + 1e-9));
  const yText = (rise: number) => (yMax < 10_000 ? (1 + rise).toFixed(places) : tickText(1 + rise));

  const left = 32 + CHARACTER_WIDTH * yText(yMax).length;
  const { keys, height: legendHeight } = legend(algorithms, axis === "epsilon", left);
  const [top, bottom] = [legendHeight + 10, legendHeight + 10 + AREA_HEIGHT];
  // The origin is set in a little, so that the marks of perfect predictions stay clear of the axes.
  const x = (value: number) => left + 10 + (RIGHT - left - 10) * (value / xMax);
  const y = (rise: number) => bottom - 10 - (AREA_HEIGHT - 10) * (rise / yMax);

  const grid = [
    yTicks.map(
      (rise) =>
        markup`<path d="M${left} ${y(rise)}H${RIGHT}" stroke="#e4e4e4"/><path d="M${left} ${y(rise)}h-4" stroke="#000"/><text x="${left - 7}" y="${y(rise) + 5}" text-anchor="end">${yText(rise)}</text>\n`,
    ),
    xTicks.map(
      (value) =>
        markup`<path d="M${x(value)} ${bottom}v4" stroke="#000"/><text x="${x(value)}" y="${bottom + 20}" text-anchor="middle">${tickText(value)}</text>\n`,
    ),
  ];
  const boundEnd = Math.min(xMax, yMax / 2);
  const bound =
    axis === "epsilon" && markup`<path d="M${x(0)} ${y(0)}L${x(boundEnd)} ${y(2 * boundEnd)}" ${BOUND.line}/>\n`;
  const faint = algorithms.map((algorithm, index) => {
    const own = shownRuns.filter((run) => run.algorithm === algorithm);
    const marks = own.map((run) => mark(index, x(across(run)), y(excess(run.ratio)), 0.6));
    return markup`<g fill="${colourOf(index)}" fill-opacity="0.25">${marks}</g>\n`;
  });
  const means = algorithms.map((algorithm, index) => {
    const levels = summaries.filter((level) => level.algorithm === algorithm).sort((a, b) => a.noise.cmp(b.noise));
    const points = levels.map((level) => markup`${x(across(level))},${y(excess(level.ratio))} `);
    const bars = levels.map(
      ({ interval, ...level }) =>
        interval &&
        markup`<path d="M${x(across(level)) - 4} ${y(excess(interval.low))}h8m-4 0V${y(excess(interval.high))}m-4 0h8"/>`,
    );
    const marks = levels.map((level) => mark(index, x(across(level)), y(excess(level.ratio))));
    return markup`<g ${paintOf(index)}><polyline points="${points}" ${lineOf(index)}/>${bars}${marks}</g>\n`;
  });
  const xTitle = axis === "epsilon" ? "prediction error ε = η/OPT" : levelMeaning(sweep.noiseModel);
  const height = bottom + (some ? 68 : 50);
  const remark =
    some &&
    markup`<text x="${RIGHT}" y="${bottom + 62}" text-anchor="end" font-size="12">Faint marks show ${some}.</text>`;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="'Times New Roman', Times, serif" font-size="${FONT_SIZE}">
<title>${plotCaption(sweep, axis)}</title>
<rect width="${WIDTH}" height="${height}" fill="#fff"/>
${grid}<path d="M${left} ${top}V${bottom}H${RIGHT}" fill="none" stroke="#000"/>
<text x="${(left + RIGHT) / 2}" y="${bottom + 42}" text-anchor="middle">${xTitle}</text>
<text transform="translate(16 ${(top + bottom) / 2}) rotate(-90)" text-anchor="middle">ALG/OPT</text>
${bound}${faint}${means}${keys}${remark}</svg>`;
}

/** An axis from 0 to a little past the largest value. */
function axisOf(values: readonly number[], fallback: number) {
  const most = values.reduce((a, b) => Math.max(a, b), 0);
  const end = 1.04 * (most > 0 ? Math.max(most, SHORTEST_AXIS) : fallback);
  return { ticks: ticks(end).filter((tick) => tick <= end), end };
}

/** Above the plot, where it hides no mark, in as many rows as it needs. */
function legend(algorithms: readonly SweptAlgorithm[], hasBound: boolean, left: number) {
  const entries = algorithms.map(({ name }, index) => ({
    name: [...name].length > LONGEST_NAME ? `…${[...name].slice(1 - LONGEST_NAME).join("")}` : name,
    swatch: markup`<g ${paintOf(index)}><path d="M0 0h28" ${lineOf(index)}/>${mark(index, 14, 0)}</g>`,
  }));
  if (hasBound) entries.push({ name: BOUND.name, swatch: markup`<path d="M0 0h28" ${BOUND.line}/>` });
  let [x, row] = [left, 0];
  const keys = entries.map(({ name, swatch }) => {
    const width = SWATCH + CHARACTER_WIDTH * name.length;
    if (x > left && x + width > WIDTH) [x, row] = [left, row + 1];
    const key = markup`<g transform="translate(${x} ${14 + LEGEND_ROW * row})">${swatch}<text x="${SWATCH}" y="5">${name}</text></g>\n`;
    x += width + 16;
    return key;
  });
  return { keys, height: 4 + LEGEND_ROW * (row + 1) };
}

function colourOf(series: number): string {
  return at(COLOURS, series % COLOURS.length);
}

function paintOf(series: number): Markup {
  return markup`stroke="${colourOf(series)}" stroke-width="1.3" fill="${series % 2 === 0 ? colourOf(series) : "#fff"}"`;
}

function lineOf(series: number): Markup {
  return markup`fill="none" stroke-width="1.6" stroke-dasharray="${at(DASHES, series % DASHES.length)}"`;
}

function mark(series: number, x: number, y: number, scale = 1.1): Markup {
  return markup`<path transform="translate(${x} ${y}) scale(${scale})" d="${at(SHAPES, series % SHAPES.length)}"/>`;
}

import { at } from "../../../support/lists.ts";
import { counted, printable } from "../../../support/printable.ts";
import type { Markup } from "../../markup.ts";
import { markup } from "../../markup.ts";
import type { Point } from "../geometry.ts";
import { SHAPES, ticks, tickText } from "../plot-parts.ts";

/** One algorithm's results. Each point has ε as x and ALG/OPT as y, in floats, since a picture decides nothing. */
export interface Series {
  readonly algorithm: string;
  readonly sampled: readonly Point[];
  /** Its results on the instances that the page shows. */
  readonly featured: readonly Point[];
  /** A sentence on each set of runs that gave no point. */
  readonly omissions: readonly string[];
}

const AREA = { left: 90, top: 20, width: 560, height: 360 };
const USUAL_EPSILON = 2;
/** One run further out would squeeze all the others into a corner. */
const [MAX_EPSILON, MAX_RATIO] = [10, 51];
const FLOAT_ERROR = 1e-9;
const BOUNDS = [
  { slope: 2, dashes: "none", name: "1 + 2ε", meaning: "any order" },
  { slope: 1 + Math.LN2, dashes: "9 5", name: "1 + (1 + ln 2)ε", meaning: "GFtP's mean, Theorem 9" },
  { slope: 1, dashes: "2 4", name: "1 + ε", meaning: "GFtP's mean, Theorem 8" },
];

/** Nothing, where no run has a mark. */
export function plotSection(series: readonly Series[]): Markup | undefined {
  const isNear = ({ x, y }: Point) => x <= MAX_EPSILON && y <= MAX_RATIO;
  const featured = series.flatMap((each) => each.featured).filter(isNear);
  const xTicks = ticks(Math.max(USUAL_EPSILON, ...featured.map(({ x }) => x)));
  const xMax = at(xTicks, xTicks.length - 1);
  const fits = (point: Point) => isNear(point) && point.x <= xMax;
  const drawn = series.flatMap((each) => [...each.sampled, ...each.featured]).filter(fits);
  if (drawn.length === 0) return undefined;
  const yTicks = ticks(Math.max(2 * xMax, ...drawn.map(({ y }) => y - 1)));
  const left = (x: number) => AREA.left + (AREA.width * x) / xMax;
  const top = (y: number) => AREA.top + AREA.height * (1 - (y - 1) / at(yTicks, yTicks.length - 1));
  const [right, bottom] = [left(xMax), top(1)];

  const grid = [
    ...xTicks.map(
      (x) =>
        markup`<path class="grid" d="M${left(x)} ${AREA.top}V${bottom}"/><text x="${left(x)}" y="${bottom + 22}" text-anchor="middle">${tickText(x)}</text>`,
    ),
    ...yTicks.map(
      (rise) =>
        markup`<path class="grid" d="M${AREA.left} ${top(1 + rise)}H${right}"/><text x="${AREA.left - 10}" y="${top(1 + rise)}" dy="0.35em" text-anchor="end">${tickText(1 + rise)}</text>`,
    ),
  ];
  let lastLabel = Number.NEGATIVE_INFINITY;
  const bounds = BOUNDS.map(({ slope, dashes, name, meaning }) => {
    const end = top(1 + slope * xMax);
    lastLabel = Math.max(Math.min(end, bottom - 70), lastLabel + 36);
    return markup`<path class="bound" stroke-dasharray="${dashes}" d="M${AREA.left} ${bottom}L${right} ${end}L${right + 14} ${lastLabel}"/><text x="${right + 18}" y="${lastLabel}">${name}</text><text x="${right + 18}" y="${lastLabel + 16}" font-size="11">${meaning}</text>`;
  });
  const marks = (kind: "sampled" | "featured") =>
    series.map((each, index) =>
      each[kind].filter(fits).map(({ x, y }) => mark(index, kind, { x: left(x), y: top(y) })),
    );
  const keys = series.map(
    ({ algorithm }, index) =>
      markup`<li><svg width="14" height="14" aria-hidden="true">${mark(index, "sampled", { x: 7, y: 7 })}</svg>${algorithm}</li>`,
  );
  const omissions = series.flatMap((each) => [
    ...beyondTheAxes(each.algorithm, each.featured, fits, "on the instances above"),
    ...beyondTheAxes(each.algorithm, each.sampled, fits, "on sampled instances"),
    ...each.omissions,
  ]);

  return markup`<h2>ALG/OPT against ε</h2>
<figure><svg class="plot" role="img" width="840" height="430" viewBox="0 0 840 430" font-size="13"><title>ALG/OPT against ε</title>${grid}${bounds}${marks("sampled")}${marks("featured")}
<text x="${left(xMax / 2)}" y="${bottom + 44}" text-anchor="middle">ε = η/OPT</text><text transform="translate(14 ${AREA.top + AREA.height / 2}) rotate(-90)" text-anchor="middle">ALG/OPT</text></svg>
<ul class="legend">${keys}${featured.length > 0 && markup`<li>Large, filled marks are the instances above.</li>`}</ul>
<p>Each mark is one run, with the default ties, so it may lie above the lines for the mean. The plot has ${counted(drawn.length, "mark")}.</p>
${omissions.length > 0 && markup`<p>Not shown:</p><ul>${omissions.map((text) => markup`<li>${printable(text)}</li>`)}</ul>`}</figure>\n`;
}

function beyondTheAxes(algorithm: string, runs: readonly Point[], fits: (point: Point) => boolean, where: string) {
  const beyond = runs.filter((point) => !fits(point));
  if (beyond.length === 0) return [];
  const above = beyond.filter(({ x, y }) => y > (1 + 2 * x) * (1 + FLOAT_ERROR)).length;
  const some = `${beyond.length} of ${counted(runs.length, "run")} of ${algorithm} ${where}`;
  return [`${some}: beyond the axes${above > 0 ? `, with ${above} above 1 + 2ε` : ""}.`];
}

function mark(series: number, kind: string, { x, y }: Point): Markup {
  const scale = kind === "featured" ? 2.2 : 1;
  return markup`<path class="mark ${kind}${series % 2 === 1 && " odd"}" transform="translate(${x} ${y}) scale(${scale})" d="${at(SHAPES, series % SHAPES.length)}"/>`;
}

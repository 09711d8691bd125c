import type { Counterexample } from "../../../engines/counterexample.ts";
import { EdgeSet } from "../../../problem/graphs/edge-set.ts";
import type { OrderedInstance } from "../../../problem/instance.ts";
import type { Step, Trace } from "../../../problem/runs/trace.ts";
import { counted, listed } from "../../../support/printable.ts";
import { formatCounterexample, summarise } from "../../counterexample-text.ts";
import { type DecisiveStep, decisiveStep, MAX_SHOWN_RUNS, whenText } from "../../decisive-step.ts";
import type { Markup } from "../../markup.ts";
import { markup } from "../../markup.ts";
import { optimalTree, optimumText } from "../../optimum.ts";
import { edgeName, shortWeights } from "../captions.ts";
import { MAX_DRAWN_EDGES } from "../figure.ts";
import { figureSvg } from "../svg.ts";
import { screenFigure } from "./screen-figure.ts";

/** A run with more steps gets a slider. */
const MAX_STEPS_BY_BUTTON = 10;

/** An instance to draw, with the runs to step through. */
export interface CaseSection {
  /** Its anchor in the page. */
  readonly id: string;
  readonly heading: string;
  readonly instance?: OrderedInstance | undefined;
  /** The number by which messages cite an edge, where that is not its index in the instance. */
  readonly numberOf?: ((edge: number) => number) | undefined;
  readonly traces: readonly Trace[];
  readonly failure?: { readonly at: DecisiveStep | undefined; readonly summary: string; readonly details: string };
}

export function counterexampleSection(id: string, heading: string, counterexample: Counterexample): CaseSection {
  const { instance, traces } = counterexample;
  const [summary, details] = [summarise(counterexample), formatCounterexample(counterexample)];
  return { id, heading, instance, traces, failure: { at: decisiveStep(counterexample), summary, details } };
}

export function caseSectionHtml(section: CaseSection): Markup {
  const { id, heading, instance, failure } = section;
  const fails =
    failure && markup`<p class="failure"><strong>✗ Fails${whenText(failure.at)}:</strong> ${failure.summary}</p>`;
  const details =
    failure && markup`<details><summary>As text, with exact weights</summary><pre>${failure.details}</pre></details>`;
  return markup`<section id="${id}"><h3>${heading}</h3>${fails}${instance && drawings(instance, section)}${details}</section>\n`;
}

function drawings(instance: OrderedInstance, { traces, failure, numberOf = Number }: CaseSection): Markup {
  if (instance.graph.edges.length > MAX_DRAWN_EDGES) {
    return markup`<p>A graph with more than ${MAX_DRAWN_EDGES} edges is not drawn.</p>`;
  }
  const optimal = optimalTree(instance, traces[0]);
  const { figure, omission } = screenFigure(instance, numberOf, optimal);
  const facts = markup`<p class="optimum">${optimumText(instance, optimal)}. An optimal tree has the edges ${listed(optimal, (edge) => `${numberOf(edge)}`)}. <label><input type="checkbox">Show it</label></p>${omission && markup`<p><small>${omission}</small></p>`}`;
  const canvas = markup`<div class="canvas${figure.hasDots && " dots"}">${figureSvg(figure, { stepped: true, optimal })}</div>`;
  if (traces.length === 0) return markup`${facts}<figure>${canvas}</figure>`;

  const shown = traces.slice(0, MAX_SHOWN_RUNS);
  const panels = shown.map(
    (
      trace,
    ) => markup`<figure data-run="${JSON.stringify(frames(instance, trace, numberOf))}"><h4>${trace.algorithm}</h4>
${canvas}<figcaption aria-live="polite"></figcaption></figure>`,
  );
  const last = Math.max(...shown.map(({ steps }) => steps.length));
  const slider = last > MAX_STEPS_BY_BUTTON && markup`<input type="range" min="0" max="${last}" aria-label="Step">`;
  const unshown = traces.length - shown.length;
  return markup`${facts}<div class="stepper" tabindex="0" data-step="${failure?.at?.step ?? 0}" data-kind="${failure?.at?.kind}">
<div class="controls"><button type="button" data-move="first">⇤ First</button><button type="button" data-move="back">← Back</button><button type="button" data-move="next">Next →</button><button type="button" data-move="last">Last ⇥</button>${slider}<output></output></div>
<div class="panels">${panels}</div>${LEGEND}${unshown > 0 && markup`<small>Not shown: ${counted(unshown, "more run")}.</small>`}</div>`;
}

/** What changes at each step, for the page's script. Frame 0 is before the first arrival. */
function frames(instance: OrderedInstance, { firstTree, steps }: Trace, numberOf: (edge: number) => number) {
  const opening = `No weight has arrived.${firstTree ? " The tree is a minimum one under the predictions." : ""}`;
  const treeBefore = (index: number) => steps[index - 1]?.tree ?? firstTree ?? EdgeSet.EMPTY;
  return [
    { caption: opening, enters: firstTree ?? [], leaves: [] },
    ...steps.map((step, index) => {
      const { edge, accepted, cycle, evicted, tree = EdgeSet.EMPTY } = step;
      const [enters, leaves] = [tree.minus(treeBefore(index)), treeBefore(index).minus(tree)];
      return { caption: captionOf(instance, step, numberOf), edge, accepted, cycle, evicted, enters, leaves };
    }),
  ];
}

function captionOf(instance: OrderedInstance, { edge, accepted, evicted }: Step, numberOf: (edge: number) => number) {
  const eviction =
    evicted === undefined || evicted === edge
      ? ""
      : ` It evicts edge ${numberOf(evicted)} (${edgeName(instance, evicted)}).`;
  const arrival = `Edge ${numberOf(edge)} (${edgeName(instance, edge)}, ${shortWeights(instance, edge)})`;
  return `${arrival} arrives, and is ${accepted ? "accepted" : "rejected"}.${eviction}`;
}

const stroke = (classes: string, meaning: string) =>
  markup`<li><svg width="38" height="14" aria-hidden="true"><path class="${classes}" d="M2 7H36"/></svg>${meaning}</li>`;

const LEGEND = markup`<ul class="legend">${[
  stroke("line accepted", "accepted"),
  stroke("line planned", "in the tree, unseen"),
  stroke("line", "unseen"),
  stroke("line rejected", "rejected"),
  stroke("band cycle", "the arriving edge's cycle"),
]}<li><b>★</b>in the optimal tree</li><li><b>▶</b>arriving</li><li><b>✕</b>evicted</li><li><b>!</b>arriving, at the failing step</li></ul>`;

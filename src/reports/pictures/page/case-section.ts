import type { Counterexample } from "../../../engines/counterexample.ts";
import { fullOrder } from "../../../formats/instance-json.ts";
import { EdgeSet } from "../../../problem/graphs/edge-set.ts";
import type { OrderedInstance } from "../../../problem/instance.ts";
import type { Step, Trace } from "../../../problem/runs/trace.ts";
import { formatCounterexample, summarise } from "../../counterexample-text.ts";
import { firstDifference } from "../../first-difference.ts";
import { edgeName, shortWeights } from "../captions.ts";
import { figureOf, MAX_DRAWN_EDGES } from "../figure.ts";
import { type Markup, markup } from "../markup.ts";
import { figureSvg } from "../svg.ts";

const MAX_PANELS = 4;

/** An instance to draw, with the runs to step through. */
export interface CaseSection {
  /** Its anchor in the page. */
  readonly id: string;
  readonly heading: string;
  readonly instance?: OrderedInstance | undefined;
  readonly traces: readonly Trace[];
  readonly failure?: { readonly step: number | undefined; readonly summary: string; readonly details: string };
}

export function counterexampleSection(id: string, heading: string, counterexample: Counterexample): CaseSection {
  const { instance, traces, step } = counterexample;
  const failure = { step, summary: summarise(counterexample), details: formatCounterexample(counterexample) };
  return { id, heading, instance, traces, failure };
}

export function caseSectionHtml({ id, heading, instance, traces, failure }: CaseSection): Markup {
  const fails =
    failure && markup`<p class="failure"><strong>✗ Fails${whenText(failure.step)}:</strong> ${failure.summary}</p>`;
  const details =
    failure && markup`<details><summary>As text, with exact weights</summary><pre>${failure.details}</pre></details>`;
  return markup`<section id="${id}"><h3>${heading}</h3>${fails}${instance && drawings(instance, traces, failure?.step)}${details}</section>\n`;
}

function whenText(step: number | undefined): string {
  return step === undefined ? "" : step === 0 ? " before any decision" : ` after step ${step}`;
}

function drawings(instance: OrderedInstance, traces: readonly Trace[], failingStep: number | undefined): Markup {
  if (instance.graph.edges.length > MAX_DRAWN_EDGES) {
    return markup`<p>A graph with more than ${MAX_DRAWN_EDGES} edges is not drawn.</p>`;
  }
  const figure = figureOf(instance);
  if (traces.length === 0) return markup`<figure><div class="canvas">${figureSvg(figure)}</div></figure>`;
  const shown = traces.slice(0, MAX_PANELS);
  const order = fullOrder(instance);
  // A claim that fails at the end is about the whole runs, whose story begins where they part.
  const difference = failingStep === order.length ? firstDifference(shown, order) : -1;
  const panels = shown.map(
    (trace) => markup`<figure data-run="${JSON.stringify(frames(instance, trace))}"><h4>${trace.algorithm}</h4>
<div class="canvas">${figureSvg(figure, { stepped: true })}</div><figcaption aria-live="polite"></figcaption></figure>`,
  );
  return markup`<div class="stepper" tabindex="0" data-failing="${failingStep ?? -1}" data-parting="${difference < 0 ? -1 : difference + 1}">
<div class="controls"><button type="button" data-move="first">⇤ First</button><button type="button" data-move="back">← Back</button><button type="button" data-move="next">Next →</button><button type="button" data-move="last">Last ⇥</button><output></output></div>
<div class="panels">${panels}</div>${LEGEND}</div>`;
}

/** What changes at each step, for the page's script. Frame 0 is before the first arrival. */
function frames(instance: OrderedInstance, { firstTree, steps }: Trace) {
  const opening = `No weight has arrived.${firstTree ? " The tree is a minimum one under the predictions." : ""}`;
  const treeBefore = (index: number) => steps[index - 1]?.tree ?? firstTree ?? EdgeSet.EMPTY;
  return [
    { caption: opening, enters: firstTree ?? [], leaves: [] },
    ...steps.map((step, index) => {
      const { edge, accepted, cycle, evicted, tree = EdgeSet.EMPTY } = step;
      const [enters, leaves] = [tree.minus(treeBefore(index)), treeBefore(index).minus(tree)];
      return { caption: captionOf(instance, step), edge, accepted, cycle, evicted, enters, leaves };
    }),
  ];
}

function captionOf(instance: OrderedInstance, { edge, accepted, evicted }: Step): string {
  const eviction = evicted === undefined || evicted === edge ? "" : ` It evicts ${edgeName(instance, evicted)}.`;
  return `${edgeName(instance, edge)} (${shortWeights(instance, edge)}) arrives, and is ${accepted ? "accepted" : "rejected"}.${eviction}`;
}

const stroke = (classes: string, meaning: string) =>
  markup`<li><svg width="38" height="14" aria-hidden="true"><path class="${classes}" d="M2 7H36"/></svg>${meaning}</li>`;

const LEGEND = markup`<ul class="legend">${[
  stroke("line accepted", "accepted"),
  stroke("line planned", "in the tree, unseen"),
  stroke("line", "unseen"),
  stroke("line rejected", "rejected"),
  stroke("band cycle", "the arriving edge's cycle"),
]}<li><b>▶</b>arriving</li><li><b>✕</b>evicted</li><li><b>!</b>arriving, at the failing step</li></ul>`;

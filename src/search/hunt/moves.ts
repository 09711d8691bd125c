import { oneOf } from "../../problem/choices/random-picks.ts";
import type { Pick } from "../../problem/choices/tie-breaks.ts";
import { isConnected } from "../../problem/graphs/forests.ts";
import type { Ends } from "../../problem/graphs/graph.ts";
import type { OrderedInstance } from "../../problem/instance.ts";
import { eta } from "../../problem/measures/error-measures.ts";
import { exact } from "../../problem/numbers/arithmetic.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { edgesOf, type WeightedEdge } from "../../problem/weighted-edges.ts";
import { at, range } from "../../support/lists.ts";

/** Nothing else would end the growth of a bundle. */
const MULTIGRAPH_EDGES_FOR_A_VERTEX = 3;

interface Edge extends WeightedEdge {
  /** Edges arrive by increasing time. */
  readonly time: number;
}

/** An instance being edited. Moves change the list in place. */
interface Draft {
  readonly pick: Pick;
  readonly n: number;
  readonly edges: Edge[];
  /** A typical prediction error. */
  readonly error: Rational;
  readonly allowsParallelEdges: boolean;
}

type Move = (draft: Draft) => void;

const change = (draft: Draft, changes: (edge: Edge) => Partial<Edge>) => {
  const index = draft.pick(draft.edges.length);
  draft.edges[index] = { ...at(draft.edges, index), ...changes(at(draft.edges, index)) };
};

const anyTime = ({ pick, edges }: Draft) =>
  oneOf(pick, [-1, edges.length, pick(edges.length), pick(edges.length)]) - 0.5;

/** Paths part where two weights cross, so the values worth trying lie at or beside those that are there already. */
function anyLevel({ pick, edges }: Draft): Rational {
  const { predicted, actual } = oneOf(pick, edges);
  return (pick(2) ? predicted : actual).add(Rational.of(pick(3) - 1));
}

function anyWeights(draft: Draft): Omit<Edge, "ends" | "time"> {
  const level = anyLevel(draft);
  const other = draft.pick(4) === 0 ? anyLevel(draft) : level.add(draft.error.scale(draft.pick(3) - 1));
  return draft.pick(2) ? { predicted: level, actual: other } : { predicted: other, actual: level };
}

function anyGap({ pick, n, edges, allowsParallelEdges }: Draft): Ends | undefined {
  const mayRepeat = allowsParallelEdges && edges.length < MULTIGRAPH_EDGES_FOR_A_VERTEX * n;
  const taken = new Set(mayRepeat ? [] : edges.flatMap(({ ends: [u, v] }) => [u * n + v, v * n + u]));
  const gaps = range(n * n).filter((pair) => pair % n !== Math.floor(pair / n) && !taken.has(pair));
  const gap = gaps[gaps.length === 0 ? 0 : pick(gaps.length)];
  return gap === undefined ? undefined : [Math.floor(gap / n), gap % n];
}

const reweigh: Move = (draft) => change(draft, () => anyWeights(draft));
const retime: Move = (draft) => change(draft, () => ({ time: anyTime(draft) }));
const renew: Move = (draft) => change(draft, () => ({ ...anyWeights(draft), time: anyTime(draft) }));

const imitate: Move = (draft) => {
  const { predicted, actual, time } = oneOf(draft.pick, draft.edges);
  change(draft, () => ({ predicted, actual, time: time + draft.pick(2) - 0.5 }));
};

const exchangeEnds: Move = ({ pick, edges }) => {
  const [first, second] = [pick(edges.length), pick(edges.length)];
  const [a, b] = [at(edges, first), at(edges, second)];
  [edges[first], edges[second]] = [
    { ...a, ends: b.ends },
    { ...b, ends: a.ends },
  ];
};

const rewire: Move = (draft) => {
  const ends = anyGap(draft);
  if (ends) change(draft, () => ({ ends }));
  else exchangeEnds(draft);
};

const addEdge: Move = (draft) => {
  const ends = anyGap(draft);
  if (ends) draft.edges.push({ ends, ...anyWeights(draft), time: anyTime(draft) });
  else renew(draft);
};

const removeEdge: Move = ({ pick, edges }) => void edges.splice(pick(edges.length), 1);

const MOVES = [
  reweigh,
  reweigh,
  retime,
  retime,
  renew,
  renew,
  imitate,
  imitate,
  exchangeEnds,
  rewire,
  addEdge,
  addEdge,
  removeEdge,
];

/** A nearby instance on the same vertices, or undefined if the move cut the graph in two. */
export function moved(instance: OrderedInstance, pick: Pick, allowsParallelEdges = false): OrderedInstance | undefined {
  const draft = { ...draftOf(instance, pick), allowsParallelEdges };
  do oneOf(pick, MOVES)(draft);
  while (pick(3) === 0 && draft.edges.length > 0);
  return finished(draft, instance);
}

/** The instance with a twin of one vertex, which repeats whatever that vertex made the algorithm do wrong. */
export function grown(instance: OrderedInstance, pick: Pick): OrderedInstance | undefined {
  const draft = draftOf(instance, pick);
  const [model, twin] = [pick(draft.n), draft.n];
  const copies = draft.edges.flatMap((edge): Edge[] => {
    const neighbour = edge.ends.find((end) => end !== model);
    return neighbour !== undefined && edge.ends.includes(model) ? [{ ...edge, ends: [neighbour, twin] }] : [];
  });
  const link: Edge = { ends: [model, twin], ...anyWeights(draft), time: anyTime(draft) };
  return finished({ ...draft, n: twin + 1, edges: [...draft.edges, ...copies, link] }, instance);
}

function draftOf(instance: OrderedInstance, pick: Pick): Draft {
  const { graph, order } = instance;
  const edges = edgesOf(instance).map((edge, index) => ({ ...edge, time: order.indexOf(index) }));
  const error = Rational.of(Math.ceil(Math.min(exact(eta(instance)).approximate() / (graph.n - 1), 2 ** 40)) || 1);
  return { pick, n: graph.n, edges, error, allowsParallelEdges: false };
}

function finished({ n, edges }: Draft, before: OrderedInstance): OrderedInstance | undefined {
  const isSame = edges.length === before.graph.edges.length && edges.every((e, i) => e.ends === before.graph.edges[i]);
  // What is cached for a graph is found by its identity.
  const graph = isSame ? before.graph : { n, edges: edges.map(({ ends }) => ends) };
  if (!isConnected(graph)) return undefined;
  const lowest = edges.flatMap(({ predicted, actual }) => [predicted, actual]).reduce((a, b) => (a.lt(b) ? a : b));
  const lift = lowest.sign() > 0 ? Rational.ZERO : Rational.ONE.sub(lowest);
  return {
    graph,
    predicted: edges.map(({ predicted }) => predicted.add(lift)),
    actual: edges.map(({ actual }) => actual.add(lift)),
    order: range(edges.length).sort((a, b) => at(edges, a).time - at(edges, b).time),
  };
}

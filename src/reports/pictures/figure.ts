import stringWidth from "string-width";
import { bundles } from "../../problem/graphs/bundles.ts";
import type { OrderedInstance } from "../../problem/instance.ts";
import { at } from "../../support/lists.ts";
import { edgeName, exactWeights, shortName, shortWeights, vertexCaption } from "./captions.ts";
import { along, type Box, between, type Curve, distance, overlap, type Point, passesThrough } from "./geometry.ts";
import { layOut } from "./layout.ts";

export const MAX_DRAWN_EDGES = 2000;
/** Past this, labels would bury the graph, and weights show only as tooltips. */
export const MAX_LABELLED_EDGES = 100;
export const FONT_SIZE = 13;

/** Text is set in a monospaced font, so that its width is known without a browser. */
const CHARACTER_WIDTH = 0.61 * FONT_SIZE;
const GAP = 9;
const MARGIN = 16;
const DOT = 5;
const GROWTH = 1.15;
const MAX_ATTEMPTS = 30;
const SHARES = [0.5, 0.42, 0.58, 0.35, 0.65, 0.28, 0.72, 0.22, 0.78, 0.16, 0.84];

export interface Label extends Box {
  readonly text: string;
}

/** A drawing of an instance, in pixels, for any format to write out. */
export interface Figure {
  readonly frame: Box;
  readonly vertices: readonly (Label & { readonly title: string })[];
  readonly edges: readonly (Curve & { readonly title: string; readonly label?: Label | undefined })[];
  readonly hasDots?: boolean;
}

/** What a figure writes on its edges. */
export interface Lettering {
  readonly edgeLabel?: ((edge: number) => string) | undefined;
  /** The median edge's length to start from, in pixels. */
  readonly edgeLength: number;
  /** The number by which a tooltip cites an edge. */
  numberOf(edge: number): number;
}

/** A figure of any size, with ŵ → w on its edges unless they are too many. */
export function figureOf(instance: OrderedInstance): Figure {
  const points = layOut(instance.graph);
  const lettering: Lettering =
    instance.graph.edges.length <= MAX_LABELLED_EDGES
      ? { edgeLabel: (edge) => shortWeights(instance, edge), edgeLength: 170, numberOf: Number }
      : { edgeLength: 50, numberOf: Number };
  const widest = lettering.edgeLength * GROWTH ** MAX_ATTEMPTS;
  return (
    spreadWithin(instance, points, lettering, Number.POSITIVE_INFINITY) ??
    arrange(instance, points, widest, lettering).figure
  );
}

/**
 * Spreads the layout until no label touches another or a vertex, and for a while longer to get them off other edges. It
 * gives up once the figure is wider or higher than `maxSize`.
 */
export function spreadWithin(
  instance: OrderedInstance,
  points: readonly Point[],
  lettering: Lettering,
  maxSize: number,
): Figure | undefined {
  let roomy: Figure | undefined;
  for (let attempt = 0, spare = 4; attempt <= MAX_ATTEMPTS; attempt++) {
    const { figure, collisions, crossings } = arrange(
      instance,
      points,
      lettering.edgeLength * GROWTH ** attempt,
      lettering,
    );
    if (Math.max(figure.frame.width, figure.frame.height) > maxSize) break;
    if (collisions === 0 && crossings === 0) return figure;
    if (collisions === 0) roomy ??= figure;
    if (roomy && spare-- === 0) break;
  }
  return roomy;
}

/** A figure of about this size with no text at all, for a graph on which even the vertices' names do not fit. */
export function dottedFigure(
  instance: OrderedInstance,
  points: readonly Point[],
  numberOf: Lettering["numberOf"],
  size: number,
): Figure {
  const { width, height } = frameOf(points.map((point) => ({ ...point, width: 0, height: 0 })));
  const scale = size / (Math.max(width, height) - 2 * MARGIN);
  const vertices = points.map(({ x, y }, vertex) => {
    return { x: x * scale, y: y * scale, width: DOT, height: DOT, text: "", title: vertexCaption(instance, vertex) };
  });
  const curves = curvesOf(instance, vertices, scale);
  const edges = curves.map((curve, edge) => ({ ...curve, title: titleOf(instance, edge, numberOf) }));
  return { frame: frameOf([...vertices, ...bendsOf(curves)]), vertices, edges, hasDots: true };
}

function titleOf(instance: OrderedInstance, edge: number, numberOf: Lettering["numberOf"]): string {
  return `edge ${numberOf(edge)}, ${edgeName(instance, edge)}: ${exactWeights(instance, edge)}`;
}

function bendsOf(curves: readonly Curve[]): Box[] {
  return curves.map((curve) => ({ ...along(curve, 0.5), width: 0, height: 0 }));
}

function arrange(instance: OrderedInstance, points: readonly Point[], scale: number, lettering: Lettering) {
  const { edgeLabel, numberOf } = lettering;
  const vertices = points.map(({ x, y }, vertex) => {
    const title = vertexCaption(instance, vertex);
    return { ...labelAt({ x: x * scale, y: y * scale }, shortName(title), 28), title };
  });
  let collisions = vertices.filter((box, index) =>
    vertices.slice(0, index).some((other) => overlap(box, other, 2)),
  ).length;
  let crossings = 0;
  const curves = curvesOf(instance, vertices, scale);
  const boxes: Box[] = [...vertices];
  const edges = curves.map((curve, edge) => {
    const title = titleOf(instance, edge, numberOf);
    if (!edgeLabel) return { ...curve, title };
    const places = SHARES.map((share) => {
      const label = labelAt(along(curve, share), edgeLabel(edge), 20);
      const hit = boxes.filter((box) => overlap(label, box, GAP)).length;
      return { label, hit, crossed: curves.filter((other) => other !== curve && passesThrough(other, label)).length };
    });
    const { label, hit, crossed } = at(
      places.sort((a, b) => a.hit - b.hit || a.crossed - b.crossed),
      0,
    );
    boxes.push(label);
    collisions += hit;
    crossings += crossed;
    return { ...curve, title, label };
  });
  return { figure: { frame: frameOf([...boxes, ...bendsOf(curves)]), vertices, edges }, collisions, crossings };
}

function labelAt(centre: Point, text: string, height: number): Label {
  return { ...centre, text, height, width: Math.max(height, stringWidth(text) * CHARACTER_WIDTH + 12) };
}

/** Parallel edges fan out to either side. */
function curvesOf({ graph }: OrderedInstance, vertices: readonly Point[], scale: number): Curve[] {
  const bundleOf = new Map(bundles(graph).flatMap((bundle) => bundle.map((edge) => [edge, bundle] as const)));
  return graph.edges.map(([u, v], edge) => {
    const bundle = bundleOf.get(edge) ?? [];
    const [from, to] = [at(vertices, Math.min(u, v)), at(vertices, Math.max(u, v))];
    const bend = (0.4 * scale * (bundle.indexOf(edge) - (bundle.length - 1) / 2)) / distance(from, to);
    const { x, y } = between(from, to, 0.5);
    return { from, to, control: { x: x + bend * (from.y - to.y), y: y + bend * (to.x - from.x) } };
  });
}

function frameOf(boxes: readonly Box[]): Box {
  const extent = (centre: "x" | "y", size: "width" | "height") => {
    const low = Math.min(...boxes.map((box) => box[centre] - box[size] / 2));
    const high = Math.max(...boxes.map((box) => box[centre] + box[size] / 2));
    return [(low + high) / 2, high - low + 2 * MARGIN] as const;
  };
  const [[x, width], [y, height]] = [extent("x", "width"), extent("y", "height")];
  return { x, y, width, height };
}

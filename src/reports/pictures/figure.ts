import stringWidth from "string-width";
import type { OrderedInstance } from "../../problem/instance.ts";
import { at, cached } from "../../support/lists.ts";
import { edgeName, exactWeights, shortName, shortWeights, vertexName } from "./captions.ts";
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
const SHARES = [0.5, 0.42, 0.58, 0.35, 0.65, 0.28, 0.72, 0.22, 0.78, 0.16, 0.84];

export interface Label extends Box {
  readonly text: string;
}

/** A drawing of an instance, in pixels, for any format to write out. */
export interface Figure {
  readonly frame: Box;
  readonly vertices: readonly (Label & { readonly title: string })[];
  readonly edges: readonly (Curve & { readonly title: string; readonly label?: Label | undefined })[];
}

/** Spreads the layout until no label touches another or a vertex, and for a while longer to get them off other edges. */
export function figureOf(instance: OrderedInstance): Figure {
  const points = layOut(instance.graph);
  const labelled = instance.graph.edges.length <= MAX_LABELLED_EDGES;
  let roomy: Figure | undefined;
  for (let attempt = 0, spare = 4; ; attempt++) {
    const { figure, collisions, crossings } = arrange(
      instance,
      points,
      (labelled ? 170 : 50) * 1.15 ** attempt,
      labelled,
    );
    if (collisions === 0 && crossings === 0) return figure;
    if (collisions === 0) roomy ??= figure;
    if ((roomy && spare-- === 0) || attempt === 30) return roomy ?? figure;
  }
}

function arrange(instance: OrderedInstance, points: readonly Point[], scale: number, labelled: boolean) {
  const vertices = points.map(({ x, y }, vertex) => {
    const title = vertexName(instance, vertex);
    return { ...labelAt({ x: x * scale, y: y * scale }, shortName(title), 28), title };
  });
  let collisions = vertices.filter((box, index) =>
    vertices.slice(0, index).some((other) => overlap(box, other, 2)),
  ).length;
  let crossings = 0;
  const curves = curvesOf(instance, vertices, scale);
  const boxes: Box[] = [...vertices];
  const edges = curves.map((curve, edge) => {
    const title = `edge ${edge}, ${edgeName(instance, edge)}: ${exactWeights(instance, edge)}`;
    if (!labelled) return { ...curve, title };
    const places = SHARES.map((share) => {
      const label = labelAt(along(curve, share), shortWeights(instance, edge), 20);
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
  const bends = curves.map((curve) => ({ ...along(curve, 0.5), width: 0, height: 0 }));
  return { figure: { frame: frameOf([...boxes, ...bends]), vertices, edges }, collisions, crossings };
}

function labelAt(centre: Point, text: string, height: number): Label {
  return { ...centre, text, height, width: Math.max(height, stringWidth(text) * CHARACTER_WIDTH + 12) };
}

/** Parallel edges fan out to either side. */
function curvesOf({ graph }: OrderedInstance, vertices: readonly Point[], scale: number): Curve[] {
  const bundles = new Map<string, number[]>();
  const sorted = graph.edges.map(([u, v]) => [Math.min(u, v), Math.max(u, v)] as const);
  for (const [edge, ends] of sorted.entries()) cached(bundles, ends.join(), () => []).push(edge);
  return sorted.map((ends, edge) => {
    const bundle = bundles.get(ends.join()) ?? [];
    const [from, to] = [at(vertices, ends[0]), at(vertices, ends[1])];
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

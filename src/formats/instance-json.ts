import type { OrderedInstance } from "../problem/instance.ts";
import { at, range } from "../support/lists.ts";

export const FORMAT_VERSION = 1;

export type EdgeJson = Readonly<Record<"u" | "v" | "predicted" | "actual", string>>;

export type InstanceJson = {
  readonly version: typeof FORMAT_VERSION;
  /** The names in order of vertex number. Without it, the names "0" to "n−1" are their own numbers. */
  readonly vertices?: readonly string[];
  readonly edges: readonly EdgeJson[];
  readonly order: readonly number[];
};

/** Reading the result gives the same vertex numbers, edge indices and ends, on which a fault may depend. */
export function instanceToJson(instance: OrderedInstance): InstanceJson {
  const { graph, names } = instance;
  const vertices = names ?? (graph.edges.length === 0 ? range(graph.n).map(String) : undefined);
  return {
    version: FORMAT_VERSION,
    ...(vertices && { vertices }),
    edges: graph.edges.map((_, edge) => edgeToJson(instance, edge)),
    order: fullOrder(instance),
  };
}

export function vertexName({ names }: OrderedInstance, vertex: number): string {
  return names?.[vertex] ?? String(vertex);
}

export function edgeToJson(instance: OrderedInstance, edge: number): EdgeJson {
  const { graph, predicted, actual } = instance;
  const [u, v] = at(graph.edges, edge);
  return {
    u: vertexName(instance, u),
    v: vertexName(instance, v),
    predicted: at(predicted, edge).toString(),
    actual: at(actual, edge).toString(),
  };
}

/** Edges that the order leaves out arrive last, by index, as they do in a run. */
export function fullOrder({ graph, order }: OrderedInstance): readonly number[] {
  return order.length === graph.edges.length ? order : [...new Set([...order, ...graph.edges.keys()])];
}

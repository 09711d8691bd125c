import { instanceToCsv } from "../../src/formats/instance-csv.ts";
import { instanceToJson } from "../../src/formats/instance-json.ts";
import { jsonText } from "../../src/formats/json-text.ts";
import type { OrderedInstance } from "../../src/problem/instance.ts";
import { at, range } from "../../src/support/lists.ts";

/** Numbers the edges as they arrive, which CSV must do, so that both formats break ties alike. */
export function instanceText(instance: OrderedInstance, format: "json" | "csv"): string {
  const { graph, order } = instance;
  const arriving = <Item>(items: readonly Item[]) => order.map((edge) => at(items, edge));
  const renumbered = {
    ...instance,
    graph: { n: graph.n, edges: arriving(graph.edges) },
    predicted: arriving(instance.predicted),
    actual: arriving(instance.actual),
    order: range(order.length),
  };
  return format === "csv" ? instanceToCsv(renumbered) : jsonText(instanceToJson(renumbered));
}

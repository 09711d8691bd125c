import Papa from "papaparse";
import type { OrderedInstance } from "../problem/instance.ts";
import { edgeToJson, fullOrder } from "./instance-json.ts";
import { ROLES } from "./read-options.ts";
import { commentSign } from "./table/row-reader.ts";

/** One row for each edge, in order of arrival. */
export function instanceToCsv(instance: OrderedInstance): string {
  const data = fullOrder(instance).map((edge) => edgeToJson(instance, edge));
  const quotes = (cell: string) => commentSign(cell) !== undefined;
  return `${Papa.unparse({ fields: [...ROLES], data }, { newline: "\n", quotes })}\n`;
}

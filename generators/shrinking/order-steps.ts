import { at, range } from "../../src/support/lists.ts";

/** Arrival orders that are nearer to sorted than this one, boldest first. */
export function* simplerOrders(order: readonly number[]): Generator<number[]> {
  if (order.some((edge, position) => edge !== position)) yield range(order.length);
  for (let next = 1; next < order.length; next++) {
    const [earlier, later] = [at(order, next - 1), at(order, next)];
    if (later < earlier) yield order.toSpliced(next - 1, 2, later, earlier);
  }
}

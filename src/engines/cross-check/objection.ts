import type { Input } from "../../claims/domain.ts";
import type { Finding } from "../engine.ts";
import { graphOf } from "../graph-of.ts";

/** What takes the place of an engine's pass, or narrows it. */
export type Objection = Pick<Finding, "failure" | "undecided" | "broken" | "assumptions">;

/** A run contradicts the engine, so neither can be trusted. */
export function disagreement(what: string): Objection {
  return noPass(
    `the cross-check disagrees with the engine: run alone ${what}. The code may keep state between runs or claims, ` +
      "break a promise of ignoresLabels, or look at weights other than through their methods; if not, this is a bug in wmst",
  );
}

export function noPass(reason: string): Objection {
  return { undecided: reason, broken: reason };
}

/** Such as "on the edges 0–1 with ŵ = 1 and w = 2". */
export function describeInput({ shape, weights, order }: Input): string {
  const edges = graphOf(shape)?.edges;
  const place = edges ? `the edges ${edges.map((ends) => ends.join("–")).join(" ")}` : JSON.stringify(shape);
  const values =
    edges && weights.length === 2 * edges.length
      ? `ŵ = ${weights.slice(0, edges.length).join(" ")} and w = ${weights.slice(edges.length).join(" ")}`
      : `the values ${weights.join(" ")}`;
  return `on ${place} with ${values}${order.length > 0 ? ` in the order ${order.join(" ")}` : ""}`;
}

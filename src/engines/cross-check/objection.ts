import type { Input } from "../../claims/domain.ts";
import { caught, Undecided } from "../../support/errors.ts";
import type { Finding } from "../engine.ts";
import { graphOf } from "../graph-of.ts";

/** What takes the place of an engine's pass, or narrows it. */
export type Objection = Pick<Finding, "failure" | "undecided" | "broken" | "assumptions">;

/** Whether it leaves no pass at all. Any other leaves that of the random engine. */
export function isFinal({ failure, broken }: Objection): boolean {
  return failure !== undefined || broken !== undefined;
}

/** Makes the checks until one leaves no pass. One that only ends a proof does not stop the rest, which may find worse. */
export function strongestObjection(checks: readonly (() => Objection | undefined)[]): Objection {
  let found: Objection = {};
  for (const check of checks) {
    const next = caught(Undecided, check) ?? {};
    if (next instanceof Undecided)
      found = joined(found, { undecided: `the cross-check could not be finished: ${next.message}` });
    else if (isFinal(next)) return next;
    else found = joined(found, next);
  }
  return found;
}

/** With the reason of the first that has one, and the assumptions of both. */
export function joined(first: Objection, second: Objection): Objection {
  const assumptions = [first, second].flatMap((each) => each.assumptions ?? []);
  return { ...second, ...first, ...(assumptions.length > 0 && { assumptions }) };
}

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

import { withStatesSeenBy } from "../../claims/isolation.ts";
import { climbingUnits } from "../../engines/climbing-units.ts";
import type { Unit } from "../../engines/engine.ts";
import type { Evidence } from "../../engines/report.ts";
import { Undecided, unlessThrown } from "../../support/errors.ts";
import { type Clock, unlessStopped } from "./clock.ts";
import { NOT_REPEATABLE } from "./findings.ts";
import type { HuntContext } from "./hunt-context.ts";

/** A lift may be larger than the graphs of the guided search, unless the user has set the limit. */
const LIFTED_VERTICES = 40;

export interface Leads {
  /** What refuted the claim, if this phase did. Otherwise it covers nothing that a pass could rest on. */
  readonly refutedBy?: string;
  readonly failsWithParallelEdges: boolean;
}

/** Searches small multigraphs, and lifts their failures unless they are in scope. It leaves shrinking for later. */
export async function followLeads({ claim, settings, findings, report }: HuntContext, clock: Clock): Promise<Leads> {
  const { maxVertices = LIFTED_VERTICES, seed } = settings;
  const sampling = claim.forAll.inputs.sample({ ...settings, maxVertices });
  const gadgets = "inapplicable" in sampling ? undefined : sampling.gadgets;
  // As in the guided search, `Undecided` is how code turns down weights that it cannot take.
  const findingOf = (unit: Unit) =>
    unlessThrown(Undecided, () => withStatesSeenBy([claim], () => unit.run()))?.findings[0];
  let failsWithParallelEdges = false;
  try {
    for (const unit of gadgets ? climbingUnits([claim], gadgets, seed) : []) {
      report(unit.name);
      const finding = await clock.run(() => findingOf(unit));
      if (finding?.unconfirmed) throw new Undecided(NOT_REPEATABLE);
      failsWithParallelEdges ||= finding?.failsWithParallelEdges === true;
      if (!finding?.failure) continue;
      await findings.addUnshrunk(finding.failure, clock.whole);
      return {
        refutedBy: gadgets?.areInScope ? "a search on multigraphs" : "a case built from one with parallel edges",
        failsWithParallelEdges,
      };
    }
  } catch (error) {
    unlessStopped(error);
  }
  return { failsWithParallelEdges };
}

/** The guided search's evidence stands for this phase too, so that each engine has one entry. */
export function withLeads(guided: Evidence, { refutedBy }: Leads): Evidence {
  if (refutedBy === undefined) return guided;
  return {
    engine: guided.engine,
    verdict: "refuted",
    scope: `${refutedBy}, then ${guided.scope}`,
    cases: guided.cases,
  };
}

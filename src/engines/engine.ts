import type { Claim } from "../claims/claim.ts";
import type { Inapplicable, Json, Region } from "../claims/domain.ts";
import type { Signs } from "../claims/isolation.ts";
import { regionFor } from "../claims/model-traits.ts";
import type { EngineName, Settings } from "../claims/settings.ts";
import { scopeAssuming } from "../support/caveats.ts";
import { range } from "../support/lists.ts";
import type { Case } from "./walk.ts";

/** Claims with one domain and one `ignoresLabels`. An engine checks them all together. */
export type Group = readonly [Claim, ...Claim[]];

export interface Engine {
  readonly name: EngineName;
  /** Cheap, and the same wherever it is called, so that workers and shards agree on what each unit is. */
  plan(group: Group, settings: Settings, options?: PlanOptions): Plan | Inapplicable;
}

export interface PlanOptions {
  /** Whether findings should carry the proofs that certificates are made of. */
  readonly keepProofs?: boolean | undefined;
}

export interface Plan {
  readonly scope: string;
  /** Smallest first. Together they cover the scope. */
  readonly units: readonly Unit[];
}

/** A share of the work, whose result does not depend on which other units ran before it. */
export interface Unit {
  /** Unique within its plan, such as "C~ 2/8". */
  readonly name: string;
  /** What it is a part of, where the plan lists regions. The parts of a region are neighbours. */
  readonly region?: Region | undefined;
  /** A rough cost in microseconds, for dealing out work and for telling the time left. */
  readonly effort: number;
  /** Synchronous, so that it can be stopped if it runs code that hangs. Call it within `withHighsOnDemand`. */
  run(): UnitResult;
}

export interface UnitResult {
  /** One for each claim of the group, in order. */
  readonly findings: readonly Finding[];
  /** The proof of every claim that neither failed nor stayed undecided, if proofs are kept. */
  readonly proof?: Json | undefined;
}

export interface Finding extends Signs {
  readonly cases: bigint;
  /** The names of the witnesses that were seen. */
  readonly witnessed: readonly string[];
  /** A case on which the claim fails, not yet shrunk. */
  readonly failure?: Case | undefined;
  /** Why the unit could not be finished for this claim. */
  readonly undecided?: string | undefined;
  /** Whether code on plain numbers did arithmetic that the proof takes to be exact. */
  readonly mayRound?: boolean | undefined;
  /** Whether it is undecided because a case failed, and then passed. No other engine's pass makes up for that. */
  readonly unconfirmed?: boolean | undefined;
  /** Something went wrong that no other engine's pass makes up for, such as an exception in the claim. */
  readonly broken?: string | undefined;
  /** Whether the claim failed on a graph with parallel edges, which is out of scope, and on none of its lifts. */
  readonly failsWithParallelEdges?: boolean | undefined;
}

export function ignoresLabels(group: Group): boolean {
  return group.every((claim) => claim.ignoresLabels && claim.forAll.ignoresLabels);
}

/** How an engine that lists its scope works on one region: the effort of all parts, and how to run each. */
export type RegionWork = (region: Region) => { readonly effort: number; run(part: number): UnitResult };

/** A plan with one unit for each part of each region. */
export function planOfRegions(
  engine: "exhaustive" | "symbolic",
  group: Group,
  settings: Settings,
  workOn: RegionWork,
): Plan | Inapplicable {
  const scope = group[0].forAll.inputs.enumerate(engine, settings, ignoresLabels(group));
  if ("inapplicable" in scope) return scope;
  const units = scope.regions.flatMap((listed) => {
    const region = regionFor(group[0].forAll, listed);
    const [{ name, parts }, { effort, run }] = [region, workOn(region)];
    const nameOf = (part: number) => (parts === 1 ? name : `${name} ${part + 1}/${parts}`);
    return range(parts).map((part) => ({ name: nameOf(part), region, effort: effort / parts, run: () => run(part) }));
  });
  return { scope: scope.description, units };
}

/** A plan's scope, with what these findings in it rest on. */
export function scopeOf(scope: string, findings: readonly Pick<Finding, "mayRound" | "assumptions">[]): string {
  const exact = findings.some(({ mayRound }) => mayRound) ? ", in exact arithmetic (floats could round)" : "";
  return scopeAssuming(scope + exact, findings);
}

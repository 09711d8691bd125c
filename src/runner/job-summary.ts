import type { Json } from "../claims/domain.ts";
import type { Counterexample } from "../engines/counterexample.ts";
import type { Finding } from "../engines/engine.ts";
import type { ClaimHeading, Evidence } from "../engines/report.ts";
import type { Caveats } from "../support/caveats.ts";
import type { ObservedFiles } from "../user-code/observed-files.ts";
import type { ParameterValues } from "../user-code/parameters.ts";

/** A job and its plans without their code, for a process that must not run that code: it is all plain data. */
export interface JobSummary {
  readonly claims: readonly ClaimSummary[];
  readonly plans: readonly PlanSummary[];
  /** What the user should know before the work starts, such as those of the regions. */
  readonly notes?: readonly string[];
  /** Those that its modules read, defaults included. */
  readonly params?: ParameterValues | undefined;
}

export interface ClaimSummary extends ClaimHeading {
  readonly witnesses: readonly string[];
  /** Differs when the claim's code or its algorithm's does. */
  readonly fingerprint: string;
  /** Why each engine that cannot check the claim cannot. */
  readonly inapplicable: readonly string[];
}

/** One engine's plan for one group of claims. */
export interface PlanSummary {
  readonly engine: Evidence["engine"];
  /** Positions in the summary's claims. */
  readonly claims: readonly number[];
  readonly scope: string;
  /** The domain's. */
  readonly fingerprint?: string | undefined;
  readonly units: readonly UnitSummary[];
}

export interface UnitSummary {
  readonly name: string;
  readonly effort: number;
  /** The name of the region, or of the graph that it is a labelling of, where that is not its own. */
  readonly region?: string | undefined;
  /** What kind of graph the region is, if it is one. */
  readonly graph?: "tree" | "cyclic" | undefined;
}

export interface UnitAddress {
  readonly plan: number;
  readonly unit: number;
}

export interface Assignment extends UnitAddress {
  /** For each claim of the plan, whether its result still counts. A failure that does not is not worth shrinking. */
  readonly wanted: readonly boolean[];
}

/** Hears, before a unit has ended, for which of its plan's claims a case has failed. */
export type FailureListener = (failing: readonly boolean[]) => void;

export interface Outcome extends UnitAddress {
  /** One for each claim of the plan, or null where none was wanted. */
  readonly results: readonly (Result | null)[];
  readonly proof?: Json | undefined;
  /** How long the unit took on its worker. No verdict depends on it. */
  readonly milliseconds?: number | undefined;
  /** What else of the user's files the results may rest on, beyond those that the fingerprints cover. */
  readonly observed?: ObservedFiles | undefined;
}

/** A finding whose failure, if it had one, was shrunk and replayed. */
export interface Result extends Omit<Finding, "failure" | "unconfirmed"> {
  readonly counterexample?: Counterexample | undefined;
}

/** Caveats about a unit as a whole go with each of its results. */
export function withCaveats(outcome: Outcome, { warnings = [], assumptions = [], objection }: Caveats): Outcome {
  const added = (result: Result) => ({
    ...(warnings.length > 0 && { warnings: [...(result.warnings ?? []), ...warnings] }),
    ...(assumptions.length > 0 && { assumptions: [...(result.assumptions ?? []), ...assumptions] }),
    ...(objection !== undefined && { broken: result.broken ?? objection }),
  });
  return { ...outcome, results: outcome.results.map((result) => result && { ...result, ...added(result) }) };
}

export function brokenOutcome({ plan, unit, wanted }: Assignment, broken: string): Outcome {
  return { plan, unit, results: wanted.map(() => ({ cases: 0n, witnessed: [], broken })) };
}

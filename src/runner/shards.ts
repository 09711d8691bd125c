import type { Json } from "../claims/domain.ts";
import type { ClaimReport } from "../engines/report.ts";
import { digest } from "../support/digest.ts";
import { VERSION } from "../support/version.ts";
import type { JobSummary, Outcome } from "./job-summary.ts";
import { ownCode } from "./own-code.ts";
import type { ResultTable } from "./result-table.ts";
import type { Shard } from "./schedule.ts";
import type { Stop } from "./stop.ts";
import { pack } from "./transport.ts";

export const SHARD_VERSION = 1;

/** What a shard's JSON holds for `merge`. */
export interface ShardRecord extends Shard {
  readonly version: typeof SHARD_VERSION;
  readonly wmst: string;
  /** A digest of the package's own code. */
  readonly code: string;
  /** All that fixes the scope, beyond the summary. */
  readonly settings: string;
  readonly bail: boolean;
  /** Where the claims came from. Paths may differ between machines, so it is not compared. */
  readonly origin?: Json | undefined;
  readonly summary: JobSummary;
  readonly outcomes: readonly Outcome[];
  /** Why some of its units have no outcome. */
  readonly stop?: Stop | undefined;
}

export function shardRecord(
  table: ResultTable,
  shard: Shard,
  job: Pick<ShardRecord, "settings" | "bail" | "origin">,
): ShardRecord {
  const outcomes = table.units.flat().flatMap((unit) => table.outcomeOf(unit) ?? []);
  const build = { version: SHARD_VERSION, wmst: VERSION, code: ownCode() } as const;
  return { ...build, ...shard, ...job, summary: table.summary, outcomes, stop: table.stop };
}

/** A record as version 1 of the format names its parts. */
interface StoredShard extends Omit<ShardRecord, "summary" | "outcomes"> {
  readonly outline: {
    readonly claims: JobSummary["claims"];
    readonly passes: JobSummary["plans"];
    readonly params?: JobSummary["params"];
  };
  readonly outcomes: readonly (Omit<Outcome, "plan"> & { readonly pass: number })[];
}

function storedShard({ summary: { claims, plans, params }, outcomes, ...rest }: ShardRecord): StoredShard {
  const stored = outcomes.map(({ plan, ...outcome }) => ({ pass: plan, ...outcome }));
  return { ...rest, outline: { claims, passes: plans, params }, outcomes: stored };
}

export function restoredShard({ outline: { claims, passes, params }, outcomes, ...rest }: StoredShard): ShardRecord {
  const restored = outcomes.map(({ pass, ...outcome }) => ({ plan: pass, ...outcome }));
  return { ...rest, summary: { claims, plans: passes, params }, outcomes: restored };
}

/** The report with the record, under a digest of both, so that a file which was damaged or edited is refused. */
export function sealShard(report: object, record: ShardRecord): object {
  const content = JSON.parse(pack({ ...report, shard: storedShard(record) }));
  return { ...content, sha256: digest(JSON.stringify(content)) };
}

/** A shard may refute a claim. Anything else that it finds is no verdict on the scope. */
export function asPartial(report: ClaimReport, { index, count }: Shard): ClaimReport {
  const share = `shard ${index}/${count}`;
  const pending = { verdict: "undecided", reason: `this is only ${share}; merge all ${count} for a verdict` } as const;
  const evidence = report.evidence.map((entry) => ({
    ...entry,
    ...(entry.verdict !== "refuted" && pending),
    scope: `${share} of ${entry.scope}`,
  }));
  return { ...report, ...(report.verdict !== "refuted" && pending), evidence };
}

import { existsSync, realpathSync } from "node:fs";
import { availableParallelism } from "node:os";
import type { ClaimReport } from "../engines/report.ts";
import { digest } from "../support/digest.ts";
import { at } from "../support/lists.ts";
import { printable } from "../support/printable.ts";
import { VERSION } from "../support/version.ts";
import { Checkpoint } from "./checkpoint.ts";
import { type ClaimSource, originOf, userCodeOf } from "./claim-source.ts";
import { execute } from "./execute.ts";
import type { Job, JobLoader } from "./job.ts";
import type { JobSummary, Outcome } from "./job-summary.ts";
import { type OpenJob, withJob } from "./open-job.ts";
import { ResultTable } from "./result-table.ts";
import { resume } from "./resume.ts";
import { effortOf, type ScheduledUnit, type Shard, shareOf } from "./schedule.ts";
import { asPartial, type ShardRecord, shardRecord } from "./shards.ts";
import { refuseHopeless } from "./size.ts";
import { type Stop, type StopOptions, withStop } from "./stop.ts";
import { pack } from "./transport.ts";
import { reportsOf } from "./verdicts.ts";

/** A worker takes a few tenths of a second to start and warm up, so each should have at least this many microseconds. */
const WORTH_A_WORKER = 600_000;
/** In microseconds. Ctrl-C cannot end a unit that runs in this process, so a longer one goes to a worker. */
const LONGEST_WAIT = 3_000_000;

/** How to run a job. None of it changes what a unit finds. */
export interface RunOptions extends StopOptions {
  /** How many workers. By default there is one to a core, if the work is worth it. */
  readonly jobs?: number | undefined;
  readonly bail?: boolean | undefined;
  readonly shard?: Shard | undefined;
  /** A folder that keeps finished units. */
  readonly checkpoint?: string | undefined;
}

/** Hears how a job is going. */
export interface JobListener {
  /** Notes, and what users' code writes to standard error. */
  err(text: string): void;
  /** `pending` lists the units that are not finished, and still count. */
  progress(pending: () => readonly ScheduledUnit[], workers: number): ProgressListener;
}

export interface ProgressListener {
  advance(unit: ScheduledUnit, milliseconds: number): void;
  news(text: string): void;
  end(): void;
}

export interface JobResult {
  readonly source: ClaimSource;
  readonly reports: readonly ClaimReport[];
  readonly table: ResultTable;
  /** Set when only one shard ran. */
  readonly shard?: ShardRecord | undefined;
}

/** The one way from a job to its reports, for the commands and for `check` alike. */
export function runJob(job: Job, loader: JobLoader, options: RunOptions, listener?: JobListener): Promise<JobResult> {
  return withStop(options, (stop) =>
    withJob(job, loader, listener?.err, (open) => runOpenJob(job, open, { ...options, listener, stop }), stop),
  );
}

interface WorkOptions extends RunOptions {
  readonly listener: JobListener | undefined;
  readonly stop: Promise<Stop> | undefined;
}

async function runOpenJob(job: Job, open: OpenJob, options: WorkOptions): Promise<JobResult> {
  const { shard, bail = false, time, listener, stop } = options;
  const table = new ResultTable(open.summary, bail);
  const all = table.units.flat();
  if (time === undefined) refuseHopeless(all, shard);
  const units = shard ? shareOf(all, shard) : all;
  for (const why of idleEngines(job, open.summary)) listener?.err(`note: one engine does not apply (${why})\n`);
  for (const note of open.summary.notes ?? []) listener?.err(`note: ${printable(note)}\n`);

  const settings = () => digest(pack([job.scope, job.corpus?.map((entry) => ({ ...entry, file: undefined })) ?? []]));
  // The same code in another folder or revision, or run from one, would read other files than those that a unit has observed.
  const places = () =>
    userCodeOf(job.source).map((code) => [process.cwd(), existsSync(code) ? realpathSync(code) : code]);
  const identity = () => digest(pack([VERSION, settings(), job.keepProofs, open.summary, places()]));
  const checkpoint = options.checkpoint === undefined ? undefined : new Checkpoint(options.checkpoint, identity());
  const isUsers = userCodeOf(job.source).length > 0;
  const resumed = checkpoint ? await resume(checkpoint, units, { open, isUsers, stop, err: listener?.err }) : [];
  for (const outcome of resumed) table.record(outcome);

  const pending = units.filter((unit) => table.isPending(unit));
  await work(open, table, pending, checkpoint, options);
  const { source } = job;
  const reports = reportsOf(table);
  if (!shard) return { source, reports, table };
  const record = shardRecord(table, shard, { settings: settings(), bail, origin: originOf(source) });
  return { source, reports: reports.map((report) => asPartial(report, shard)), table, shard: record };
}

/** Why each engine that has no plan has none, as for an algorithm that runs in another process. */
function idleEngines({ engines }: Job, { claims, plans }: JobSummary): (string | undefined)[] {
  const reasons = claims.flatMap(({ inapplicable }) => inapplicable);
  return engines
    .filter((name) => !plans.some(({ engine }) => engine === name))
    .map((name) => reasons.find((reason) => reason.startsWith(name)));
}

async function work(
  open: OpenJob,
  table: ResultTable,
  units: readonly ScheduledUnit[],
  checkpoint: Checkpoint | undefined,
  { jobs, listener, time, stop }: WorkOptions,
) {
  const { claims, plans } = open.summary;
  const worthwhile = jobs ?? Math.min(availableParallelism(), Math.floor(effortOf(units) / WORTH_A_WORKER));
  const isTimed = time !== undefined;
  const mustStop = isTimed || (stop && units.some(({ effort }) => effort > LONGEST_WAIT));
  const workers = await open.workers(Math.min(worthwhile, units.length), mustStop);
  const progress = listener?.progress(() => units.filter((unit) => table.isPending(unit)), workers.length);
  const announced = new Set<string>();
  const onDone = (unit: ScheduledUnit, outcome: Outcome) => {
    const { plan, results, milliseconds = 0 } = outcome;
    progress?.advance(unit, milliseconds);
    checkpoint?.save(outcome);
    for (const [member, claim] of at(plans, plan).claims.entries()) {
      const { id, expected } = at(claims, claim);
      if (!results[member]?.counterexample || expected === "refuted" || announced.has(id)) continue;
      announced.add(id);
      progress?.news(`${id} is refuted${claims.length > 1 ? "; with --bail the run would end here" : ""}`);
    }
  };
  await execute(table, units, workers, onDone, { stop, isTimed }).finally(() => progress?.end());
}

import { availableParallelism, totalmem } from "node:os";
import { extname } from "node:path";
import { BUILT_IN_ALGORITHMS } from "../../problem/algorithms/built-in.ts";
import { opt } from "../../problem/measures/costs.ts";
import { exact } from "../../problem/numbers/arithmetic.ts";
import { InputError, Undecided } from "../../support/errors.ts";
import { at, range } from "../../support/lists.ts";
import type { ParameterValues } from "../../user-code/parameters.ts";
import { checkLimits } from "../scores/limits.ts";
import { isGuaranteed } from "../scores/score-algorithms.ts";
import { WorkerProcess } from "../workers/worker-process.ts";
import { playDraw, type SweepJob } from "./play-draw.ts";
import {
  type AlgorithmSource,
  packedGraph,
  resultsOf,
  type SweepReply,
  type SweepRequest,
  type SweepSource,
} from "./protocol.ts";
import { type DrawResult, type SweepResult, sweepResult } from "./sweep.ts";

/** The JSON of so many runs still fits in one string. */
const MAX_RUNS = 200_000;
/** Up to so many arrivals in all, FtP and GFtP are done before a worker has started. */
const FEW_ARRIVALS = 300_000;
/** A unit has enough arrivals to repay its messages, unless that would leave each worker fewer units than this. */
const [ARRIVALS_IN_A_UNIT, UNITS_FOR_A_WORKER] = [20_000, 8];
/** A generous figure for the memory that a worker takes. */
const BYTES_PER_EDGE = 1000;
const SCRIPT = new URL(`worker${extname(import.meta.url)}`, import.meta.url);

export interface SweepOptions {
  /** How a worker loads each algorithm. */
  readonly sources: readonly AlgorithmSource[];
  readonly params?: ParameterValues | undefined;
  readonly jobs?: number | undefined;
  onProgress?(done: number, draws: number): void;
  onStderr?(text: string): void;
}

type Player = (draws: readonly number[]) => Promise<readonly DrawResult[]>;

/** Plays every draw to every algorithm. Neither the result nor the fault that it throws depends on the workers. */
export async function runSweep(job: SweepJob, options: SweepOptions): Promise<SweepResult> {
  const { instance, algorithms, design } = job;
  const [edges, count] = [instance.graph.edges.length, design.levels.length * design.repeats];
  if (count * algorithms.length > MAX_RUNS) {
    throw new InputError(
      `a sweep takes up to ${MAX_RUNS} runs, and this has ${count * algorithms.length}; lower --repeats`,
    );
  }
  for (const algorithm of algorithms) checkLimits(algorithm, edges, {});
  const optimum = exact(opt(instance));
  if (optimum.sign() === 0)
    throw new InputError("OPT is 0, so ALG/OPT and ε are undefined; a sweep needs positive weights");

  const workers = workerCount(job, count, options.jobs);
  const size = Math.ceil(Math.min(ARRIVALS_IN_A_UNIT / edges, count / (UNITS_FOR_A_WORKER * workers)));
  const units = range(Math.ceil(count / size)).map((unit) =>
    range(Math.min(size, count - unit * size)).map((draw) => unit * size + draw),
  );
  let done = 0;
  const onDone = (draws: number) => {
    done += draws;
    options.onProgress?.(done, count);
  };
  onDone(0);
  // As in every job, users' code runs in a child process, where it may even use up all memory.
  const staysHere = workers === 1 && algorithms.every((algorithm) => BUILT_IN_ALGORITHMS.includes(algorithm));
  const draws = staysHere
    ? await playUnits(units, [async (unit) => unit.map((draw) => playDraw(job, draw))], onDone)
    : await withWorkers(job, workers, options, (players) => playUnits(units, players, onDone));
  const swept = algorithms.map((algorithm) => ({ name: algorithm.name, guaranteed: isGuaranteed(algorithm) }));
  return sweepResult({ ...design, vertices: instance.graph.n, edges, opt: optimum, algorithms: swept, draws });
}

function workerCount({ instance, algorithms }: SweepJob, draws: number, jobs: number | undefined): number {
  if (jobs !== undefined) return Math.min(jobs, draws);
  const edges = instance.graph.edges.length;
  if (draws * edges <= FEW_ARRIVALS && algorithms.every(isGuaranteed)) return 1;
  const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  // This process holds the graph too.
  return Math.max(1, Math.min(availableParallelism(), draws, Math.floor(memory / (BYTES_PER_EDGE * edges)) - 1));
}

/** Units begin in order, and none begins after a failure, so the first unit to fail is the same on any number of players. */
async function playUnits(units: readonly number[][], players: readonly Player[], onDone: (draws: number) => void) {
  const results: (readonly DrawResult[])[] = [];
  const failures = new Map<number, unknown>();
  let next = 0;
  const work = async (play: Player) => {
    while (next < units.length && failures.size === 0) {
      const unit = next++;
      try {
        results[unit] = await play(at(units, unit));
        onDone(at(units, unit).length);
      } catch (error) {
        failures.set(unit, error);
      }
    }
  };
  await Promise.all(players.map(work));
  if (failures.size > 0) throw failures.get(Math.min(...failures.keys()));
  return results.flat();
}

async function withWorkers<Result>(
  { instance, algorithms, design }: SweepJob,
  count: number,
  { sources, params, onStderr = () => undefined }: SweepOptions,
  use: (players: Player[]) => Promise<Result>,
): Promise<Result> {
  const workers = range(count).map(() => new WorkerProcess<SweepRequest, SweepReply>(SCRIPT, onStderr));
  const playerOf = (worker: (typeof workers)[number], source: SweepSource | undefined): Player => {
    let unsent = source;
    return async (draws) => {
      const request = { source: unsent, draws };
      unsent = undefined;
      const reply = await worker.ask(request);
      if ("results" in reply || "error" in reply) return resultsOf(reply);
      throw new Undecided(`a worker died: ${"crash" in reply ? reply.crash : "it stalled"}`);
    };
  };
  try {
    const named = algorithms.map(({ name }, index) => ({ name, ...at(sources, index) }));
    const source = { graph: packedGraph(instance), algorithms: named, params, design };
    return await use(workers.map((worker) => playerOf(worker, source)));
  } finally {
    for (const worker of workers) worker.kill();
  }
}

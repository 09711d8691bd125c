import { addStandingCaveats, type Caveats } from "../../support/caveats.ts";
import { digest } from "../../support/digest.ts";
import { AlgorithmFault, InputError } from "../../support/errors.ts";
import { range } from "../../support/lists.ts";
import { describeStall, type Stall } from "../../user-code/isolation/time-limit.ts";
import type { LastWords } from "../../user-code/isolation/watchdog.ts";
import type { Worker } from "../execute.ts";
import type { Job } from "../job.ts";
import {
  type Assignment,
  brokenOutcome,
  type FailureListener,
  type JobSummary,
  type Outcome,
  withCaveats,
} from "../job-summary.ts";
import { pack } from "../transport.ts";
import type { Notice, Reply, Request } from "./protocol.ts";
import { WorkerProcess } from "./worker-process.ts";

/** In characters. An algorithm that logs each step would otherwise write gigabytes during a proof. */
const MAX_STDERR = 20_000;

export interface PoolOptions {
  /** A module that calls `serve`. */
  readonly script: URL;
  readonly job: Job;
  readonly runsUserCode: boolean;
  /** What messages call the code that the job loads. */
  readonly subject: string;
  readonly onStderr?: ((text: string) => void) | undefined;
}

/** Workers that each load the same job. They start when they are first needed, and are replaced if they die. */
export class Pool {
  private readonly started: WorkerProcess<Request, Reply>[] = [];
  private readonly ready = new Map<number, WorkerProcess<Request, Reply>>();
  /** What only the first worker looks for. */
  private caveats: Caveats | undefined;
  private expected: string | undefined;
  /** Once a call has stalled, later units put their first calls under a time limit at once. */
  private stall: Stall | undefined;
  private logged = 0;
  private closed = false;

  /** Every worker must arrive at the same summary: this one, or else that of the first. */
  constructor(
    private readonly options: PoolOptions,
    summary?: JobSummary,
  ) {
    this.expected = summary && digest(pack(summary));
  }

  /** Loads the job in a worker, so that this process need not. */
  async summary(): Promise<JobSummary> {
    return (await this.start(0)).summary;
  }

  workers(count: number): Worker[] {
    return range(count).map((slot) => ({
      perform: (assignment, onFailing) => this.perform(slot, assignment, onFailing),
      lateProblem: () => {
        const words = this.ready.get(slot)?.lastWords;
        return words && `a worker died: ${causeOf(words)}`;
      },
    }));
  }

  close(): void {
    this.closed = true;
    for (const worker of this.started) worker.kill();
  }

  private async start(slot: number) {
    const { script, job, runsUserCode, subject } = this.options;
    const worker = new WorkerProcess<Request, Reply>(script, (text) => this.log(text));
    this.started.push(worker);
    const reply = await worker.ask({ job: { ...job, isFirstLoad: this.expected === undefined }, runsUserCode });
    if ("refusal" in reply) throw new (reply.isFault ? AlgorithmFault : InputError)(reply.refusal);
    if ("stall" in reply)
      throw new AlgorithmFault(`while ${subject} was imported, ${describeStall(reply.stall.cause)}`);
    if (!("summary" in reply)) throw new InputError(`a worker died while it loaded ${subject}: ${causeOf(reply)}`);
    const found = digest(pack(reply.summary));
    this.expected ??= found;
    if (found !== this.expected)
      throw new InputError(`${subject} changed during the run, or differs each time it is loaded`);
    this.caveats ??= reply.caveats;
    // A command that goes on to run the code in this process reports these.
    addStandingCaveats(reply.caveats ?? {});
    this.ready.set(slot, worker);
    return { worker, summary: reply.summary };
  }

  /** After a stall the unit runs again with a time limit from that call on, and if need be on every call. */
  private async perform(
    slot: number,
    assignment: Assignment,
    onFailing?: FailureListener,
    stall = this.stall,
    stalls = 0,
  ): Promise<Outcome> {
    const worker = this.ready.get(slot) ?? (await this.start(slot)).worker;
    const reply = await worker.ask({ assignment, stall }, ({ failing }: Partial<Notice>) => {
      if (failing) onFailing?.(failing);
      return failing !== undefined;
    });
    if ("outcome" in reply) return withCaveats(reply.outcome, this.caveats ?? {});
    this.ready.delete(slot);
    if (!("stall" in reply) || reply.stall.call === 0 || stalls === 2 || this.closed) {
      return brokenOutcome(assignment, `a worker died: ${causeOf(reply)}`);
    }
    onFailing?.(assignment.wanted);
    this.stall = { ...reply.stall, call: Number.MAX_SAFE_INTEGER };
    return this.perform(
      slot,
      assignment,
      onFailing,
      stalls === 0 ? reply.stall : { ...reply.stall, call: 1 },
      stalls + 1,
    );
  }

  private log(text: string): void {
    const room = MAX_STDERR - this.logged;
    this.logged += text.length;
    if (room < 0) return;
    const note = "\nnote: the rest of what the code writes to standard error is not shown\n";
    this.options.onStderr?.(text.length <= room ? text : text.slice(0, room) + note);
  }
}

function causeOf(reply: object | LastWords): string {
  if ("stall" in reply) return describeStall(reply.stall.cause);
  return "crash" in reply ? reply.crash : "it answered out of turn";
}

import { setFlagsFromString } from "node:v8";
import { standingCaveats } from "../../support/caveats.ts";
import { AlgorithmFault } from "../../support/errors.ts";
import { suspectEverything } from "../../user-code/isolation/call-user-code.ts";
import { standingObjection } from "../../user-code/isolation/objection.ts";
import { cautiously } from "../../user-code/isolation/time-limit.ts";
import { TimerWait } from "../../user-code/isolation/timers.ts";
import { supervised } from "../../user-code/isolation/watch-user-code.ts";
import { observedFiles } from "../../user-code/observed-files.ts";
import { describeError } from "../catching-claim.ts";
import type { Job, JobLoader } from "../job.ts";
import { brokenOutcome, withCaveats } from "../job-summary.ts";
import { UnitRunner } from "../unit-runner.ts";
import type { Notice, Reply, Request } from "./protocol.ts";

/** Such a job runs much code, and each part briefly. With V8's own limit, a third of its time goes into compiling. */
const LESS_INLINING = "--max-inlined-bytecode-size-cumulative=150";

/** A worker's side of the protocol. */
export class Responder {
  /** For the watchdog: it changes with each `tick`, and is 0 where the event loop may honestly be blocked for long. */
  readonly turn = new Int32Array(new SharedArrayBuffer(4));
  private readonly timers = new TimerWait();
  private turns = 0;
  private runsUserCode = false;
  private runner: UnitRunner | undefined;

  constructor(private readonly load: JobLoader["load"]) {}

  tick(): void {
    if (this.runsUserCode) this.turn[0] = ++this.turns;
  }

  async respond(request: Request, notify?: (notice: Notice) => void): Promise<Reply> {
    if ("job" in request) return this.open(request.job, request.runsUserCode);
    if (!this.runner) throw new Error("a worker was given an assignment before its job");
    const { assignment, stall } = request;
    const guard = <Result>(work: () => Result) => this.busy(() => supervised(stall && cautiously(stall), work));
    const outcome = await this.runner.perform(assignment, guard, (failing) => notify?.({ failing }));
    if (this.runsUserCode) await this.timers.settle();
    const refusal = standingObjection();
    return {
      outcome: refusal
        ? brokenOutcome(assignment, refusal)
        : withCaveats({ ...outcome, observed: observedFiles() }, standingCaveats(this.timers.assumptions)),
    };
  }

  private async open(job: Job, runsUserCode: boolean): Promise<Reply> {
    this.runsUserCode = runsUserCode;
    if (runsUserCode) {
      suspectEverything(true);
      setFlagsFromString(LESS_INLINING);
    }
    this.tick();
    try {
      const loaded = await this.load(job);
      // Planning already runs the code.
      if (runsUserCode) await this.timers.settle();
      this.runner = this.busy(() => new UnitRunner(loaded));
      if (runsUserCode) await this.timers.settle();
      const { assumptions, objection } = standingCaveats(loaded.caveats?.assumptions);
      return {
        summary: this.runner.summary,
        caveats: { assumptions, objection: objection ?? loaded.caveats?.objection },
      };
    } catch (error) {
      return { refusal: describeError(error), isFault: error instanceof AlgorithmFault };
    }
  }

  private busy<Result>(work: () => Result): Result {
    this.turn[0] = 0;
    try {
      return work();
    } finally {
      this.tick();
    }
  }
}

import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../support/digest.ts";
import { writeAtomically } from "../support/write-atomically.ts";
import { THROWN_LATE } from "../user-code/isolation/timers.ts";
import { machine, stalenessTest } from "../user-code/observed-files.ts";
import type { Outcome, UnitAddress } from "./job-summary.ts";
import { ownCode } from "./own-code.ts";
import { pack, unpack } from "./transport.ts";

const VERSION = 1;

/**
 * The finished units of one job, a file each. Each job has a subfolder named after its identity, so runs and shards may
 * share a folder, and nothing is reused once the scope, the code or the version differs.
 */
export class Checkpoint {
  private readonly folder: string;
  private readonly identity: string;
  private readonly staleness = stalenessTest();
  /** Why the first unit that was out of date was. */
  whyStale: string | undefined;
  /** The files of this run, while it may write any. */
  private saved: string[] | undefined = [];

  constructor(directory: string, job: string, code = ownCode()) {
    const identity = digest([job, code, ...Object.values(machine())].join(" "));
    this.identity = identity;
    this.folder = join(directory, identity.slice(0, 16));
    // A folder that cannot be written should be known at once, and not after the first hour's unit.
    writeAtomically(join(this.folder, "job.json"), `${JSON.stringify({ version: VERSION, identity })}\n`);
  }

  /** A file that is missing, damaged, out of date or of another version only means that the unit runs again. */
  load(address: UnitAddress): Outcome | undefined {
    try {
      const [seal, text = ""] = readFileSync(this.fileOf(address), "utf8").split("\n");
      const outcome = seal === this.sealOf(address, text) ? unpack<Outcome>(text) : undefined;
      const why = this.staleness(outcome?.observed);
      this.whyStale ??= why;
      return why === undefined ? outcome : undefined;
    } catch {
      return undefined;
    }
  }

  /**
   * A unit whose worker died gets another chance in the next run. After an error that no one unit is to blame for, all
   * do: otherwise each run would get a little further, until one was too short for the error to show.
   */
  save(outcome: Outcome): void {
    if (outcome.results.some((result) => result?.broken?.includes(THROWN_LATE))) {
      for (const file of this.saved ?? []) rmSync(file, { force: true });
      this.saved = undefined;
    }
    if (!this.saved || outcome.results.some((result) => result?.broken !== undefined)) return;
    const [file, text] = [this.fileOf(outcome), pack(outcome)];
    this.saved.push(file);
    writeAtomically(file, `${this.sealOf(outcome, text)}\n${text}\n`);
  }

  /** Forgets all the job's units, those of other shards too. */
  clear(): void {
    for (const name of readdirSync(this.folder))
      if (name.endsWith(".jsonl")) rmSync(join(this.folder, name), { force: true });
  }

  private fileOf({ plan, unit }: UnitAddress): string {
    return join(this.folder, `${plan}-${unit}.jsonl`);
  }

  private sealOf({ plan, unit }: UnitAddress, text: string): string {
    return JSON.stringify({ version: VERSION, sha256: digest(`${this.identity} ${plan} ${unit} ${text}`) });
  }
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../support/write-atomically.ts";
import { unchangedTest } from "../user-code/observed-files.ts";
import type { Outcome, UnitAddress } from "./job-summary.ts";
import { ownCode } from "./own-code.ts";
import { digest, pack, unpack } from "./transport.ts";

const VERSION = 1;

/**
 * The finished units of one job, a file each. Each job has a subfolder named after its identity, so runs and shards may
 * share a folder, and nothing is reused once the scope, the code or the version differs.
 */
export class Checkpoint {
  private readonly folder: string;
  private readonly identity: string;
  private readonly isUnchanged = unchangedTest();

  constructor(directory: string, job: string, code = ownCode()) {
    const identity = digest(`${job} ${code}`);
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
      return this.isUnchanged(outcome?.observed) ? outcome : undefined;
    } catch {
      return undefined;
    }
  }

  /** A unit whose worker died gets another chance in the next run. */
  save(outcome: Outcome): void {
    if (outcome.results.some((result) => result?.broken !== undefined)) return;
    const text = pack(outcome);
    writeAtomically(this.fileOf(outcome), `${this.sealOf(outcome, text)}\n${text}\n`);
  }

  private fileOf({ plan, unit }: UnitAddress): string {
    return join(this.folder, `${plan}-${unit}.jsonl`);
  }

  private sealOf({ plan, unit }: UnitAddress, text: string): string {
    return JSON.stringify({ version: VERSION, sha256: digest(`${this.identity} ${plan} ${unit} ${text}`) });
  }
}

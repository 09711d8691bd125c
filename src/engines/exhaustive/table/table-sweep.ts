import type { Domain, Region } from "../../../claims/domain.ts";
import type { Answers } from "../answers.ts";
import { type Batch, weightingCount } from "../weightings.ts";
import { Budget } from "./budget.ts";
import { FirstTrees, type Opening } from "./first-trees.ts";
import { BLOCK } from "./lanes.ts";
import { Table } from "./table.ts";

/** With fewer weightings, no path has enough of them to pay for its tracing. */
const MIN_WEIGHTINGS = 16;

/** Sweeps a region's weightings through a table of the model's paths, for as long as that is exact and saves work. */
export class TableSweep {
  private firstTrees: FirstTrees | undefined;
  private table: Table | undefined;
  private hasGivenUp: boolean;

  constructor(
    private readonly domain: Domain<unknown>,
    private readonly region: Region,
    private readonly budget = new Budget(),
  ) {
    this.hasGivenUp = weightingCount(region) < MIN_WEIGHTINGS;
  }

  /** Says whether it finished. If not, the answers are worthless. */
  sweep(batch: Batch, answers: Answers): boolean {
    if (this.hasGivenUp) return false;
    try {
      this.firstTrees ??= new FirstTrees(this.domain, this.region);
      for (const opening of this.firstTrees.openings(batch)) {
        for (let from = 0; from < opening.rows.length; from += BLOCK) {
          const [rows, sources] = [opening.rows.slice(from, from + BLOCK), opening.sources.slice(from, from + BLOCK)];
          this.sweepBlock(batch, { ...opening, rows, sources }, answers);
        }
      }
    } catch {
      // Code may throw anything at a symbolic weight. An error that is not due to that comes again in the plain sweep.
      this.hasGivenUp = true;
      this.table = undefined;
    }
    return !this.hasGivenUp;
  }

  /** If the paths of earlier blocks leave this one no room, it starts again on an empty table. */
  private sweepBlock(batch: Batch, opening: Opening, answers: Answers): void {
    try {
      if (this.table) {
        this.table.sweep(batch, opening, answers);
        return;
      }
    } catch (error) {
      if (!this.budget.isOverfull) throw error;
    }
    this.budget.emptied();
    this.table = new Table(this.domain, this.region, this.budget);
    this.table.sweep(batch, opening, answers);
  }
}

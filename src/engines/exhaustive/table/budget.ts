import { Undecided } from "../../../support/errors.ts";
import type { Lanes } from "./lanes.ts";

/** A symbolic run costs about as much as this many concrete ones. */
const COST_OF_A_TRACE = 6;
/** Comparing sums takes far longer than comparing two weights, and shows that a run works with long terms. */
const COST_OF_A_GENERAL_ATOM = 4;
/** Paths pay off only when later weightings take them too, so a table starts with credit. */
const FIRST_CREDIT = 2000 * COST_OF_A_TRACE;
const AMPLE_CREDIT = 100 * FIRST_CREDIT;
/** In forks, of about 130 bytes each. */
const MAX_SIZE = 5_000_000;

/** Counts what a table saves and what it holds, and throws once it is no longer worth having. */
export class Budget {
  private credit = FIRST_CREDIT;
  private size = 0;

  constructor(private readonly maxSize = MAX_SIZE) {}

  get isOverfull(): boolean {
    return this.size > this.maxSize;
  }

  emptied(): void {
    this.size = 0;
  }

  /** A result was looked up for these lanes. */
  serve(lanes: Lanes): void {
    if (this.credit < AMPLE_CREDIT) this.credit += lanes.size;
  }

  /** A program was run. It made this many new forks, and decided this many atoms that do not just order two weights. */
  spend(forks: number, generalAtoms: number): void {
    this.credit -= COST_OF_A_TRACE + COST_OF_A_GENERAL_ATOM * generalAtoms;
    if (this.credit < 0) throw new Undecided("too few weightings share each path");
    this.grow(forks);
  }

  grow(forks: number): void {
    this.size += forks;
    if (this.isOverfull) throw new Undecided("the table is too large");
  }
}

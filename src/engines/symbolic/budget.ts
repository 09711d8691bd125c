import { Undecided } from "../../support/errors.ts";

/** What one unit may spend. These are counts, so that a run ends the same way on every machine. */
export const DEFAULT_LIMITS = { paths: 30_000_000, states: 1_000_000, "linear programs": 3_000_000 };

export type Limits = typeof DEFAULT_LIMITS;

export class Budget {
  readonly spent: Limits = { paths: 0, states: 0, "linear programs": 0 };

  constructor(private readonly limits: Limits) {}

  spend(what: keyof Limits): void {
    if (++this.spent[what] <= this.limits[what]) return;
    throw new Undecided(`the budget of ${this.limits[what].toLocaleString("en")} ${what} ran out`);
  }
}

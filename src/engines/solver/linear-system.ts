import type { Highs } from "highs";
import { Undecided } from "../../support/errors.ts";
import { proposeExactly } from "./exact-simplex.ts";
import { ONE_IS_POSITIVE } from "./farkas-program.ts";
import { demandHighs } from "./highs.ts";
import { proposeWithHighs } from "./highs-proposal.ts";
import { type Answer, type Inequality, isConfirmed } from "./inequality.ts";
import { IntegerSimplex } from "./integer-simplex.ts";

/** A changing set of inequalities. No answer leaves it before exact arithmetic has confirmed it. */
export class LinearSystem {
  private readonly rows = new Set<Inequality>();
  private fastPath: IntegerSimplex<Inequality>;

  constructor(
    private readonly dimension: number,
    private readonly getHighs: () => Highs | undefined = demandHighs,
  ) {
    this.fastPath = new IntegerSimplex(dimension);
    this.add(ONE_IS_POSITIVE);
  }

  /** Says whether the row is new. */
  add(row: Inequality): boolean {
    if (this.rows.has(row)) return false;
    this.rows.add(row);
    this.fastPath.add(row);
    return true;
  }

  remove(row: Inequality): void {
    if (this.rows.delete(row)) this.fastPath.remove(row);
  }

  solve(): Answer {
    const quick = this.fastPath.propose();
    if (this.confirms(quick)) return quick;
    this.fastPath = new IntegerSimplex(this.dimension);
    for (const row of this.rows) this.fastPath.add(row);
    const fromHighs = this.askHighs();
    if (this.confirms(fromHighs)) return fromHighs;
    const slow = proposeExactly(this.dimension, [...this.rows]);
    if (this.confirms(slow)) return slow;
    throw new Undecided("the solver failed: exact arithmetic did not confirm its answer");
  }

  private askHighs(): Answer | undefined {
    const highs = this.getHighs();
    try {
      return highs && proposeWithHighs(highs, this.dimension, [...this.rows]);
    } catch {
      // The exact simplex method takes over.
      return undefined;
    }
  }

  private confirms(answer: Answer | undefined): answer is Answer {
    return answer !== undefined && isConfirmed(answer, this.dimension, this.rows);
  }
}

import type { Highs, Model } from "highs";
import { total } from "../../problem/numbers/arithmetic.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { at, range } from "../../support/lists.ts";
import { solveEquations } from "./linear-equations.ts";

/** A coefficient for each column. */
export type Sum = Map<number, Rational>;

const OPTIONS = { output_flag: false, presolve: "off", solver: "simplex", simplex_iteration_limit: 20_000 } as const;

/** Further options of HiGHS. */
type Tuning = Readonly<Record<string, number>>;

const alone = (column: number): Sum => new Map([[column, Rational.ONE]]);

/** Columns with bounds, and rows that each say: this sum is at least that integer. */
export class LinearProgram {
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  protected readonly rows: { readonly sum: Sum; readonly least: number }[] = [];

  addColumn(lower = Number.NEGATIVE_INFINITY): number {
    this.upper.push(Number.POSITIVE_INFINITY);
    return this.lower.push(lower) - 1;
  }

  addRow(sum: Sum, least = 0): void {
    this.rows.push({ sum, least });
  }

  /** The columns' values where one of them is largest, in floats, or undefined if the solver finds no optimum. */
  propose(highs: Highs, goal: number): ArrayLike<number> | undefined {
    return this.solved(highs, alone(goal), {}, (model) => model.getSolution().colValue);
  }

  /** The basis in which HiGHS finds the objective largest: its columns, and the rows that have slack. */
  basis(highs: Highs, objective: Sum, tuning: Tuning = {}): { columns: number[]; slackRows: number[] } | undefined {
    return this.solved(highs, objective, tuning, (model) => {
      const { colStatus, rowStatus } = model.getBasis();
      const { basic } = highs.constants.basisStatus;
      return {
        columns: range(this.lower.length).filter((column) => colStatus[column] === basic),
        slackRows: range(this.rows.length).filter((row) => rowStatus[row] === basic),
      };
    });
  }

  /**
   * The same as `propose` in exact arithmetic, for programs whose only bounds are lower bounds of 0. The point is
   * confirmed to meet every row. That it is the best one is the word of HiGHS alone.
   */
  pointOfBasis(highs: Highs, goal: number): Rational[] | undefined {
    const basis = this.basis(highs, alone(goal));
    if (!basis) return undefined;
    const { columns, slackRows } = basis;
    const tight = this.rows.filter((_, row) => !slackRows.includes(row));
    const values = solveEquations(
      tight.map(({ sum }) => columns.map((column) => sum.get(column) ?? Rational.ZERO)),
      tight.map(({ least }) => Rational.of(least)),
    );
    const point = this.lower.map((_, column) => values?.[columns.indexOf(column)] ?? Rational.ZERO);
    const evaluate = (sum: Sum) => total(Array.from(sum, ([column, factor]) => factor.times(at(point, column))));
    const isFeasible =
      point.every((value, column) => value.sign() >= 0 || at(this.lower, column) < 0) &&
      this.rows.every(({ sum, least }) => evaluate(sum).gte(Rational.of(least)));
    return isFeasible ? point : undefined;
  }

  private solved<Result>(
    highs: Highs,
    objective: Sum,
    tuning: Tuning,
    read: (model: Model) => Result,
  ): Result | undefined {
    const [starts, indices, values] = [[0], [] as number[], [] as number[]];
    for (const { sum } of this.rows) {
      for (const [column, factor] of sum) {
        if (factor.sign() === 0) continue;
        indices.push(column);
        values.push(factor.approximate());
      }
      starts.push(indices.length);
    }
    // HiGHS refuses coefficients of this size.
    if (!values.every((value) => Math.abs(value) < 1e15)) return undefined;
    const size = { numCols: this.lower.length, numRows: this.rows.length };
    const solve = (model: Model) => {
      model.options.set({ ...OPTIONS, ...tuning });
      model.passModel({
        ...size,
        colCost: this.lower.map((_, column) => -(objective.get(column)?.approximate() ?? 0)),
        colLower: this.lower,
        colUpper: this.upper,
        rowLower: this.rows.map(({ least }) => least),
        rowUpper: this.rows.map(() => Number.POSITIVE_INFINITY),
        matrix: { format: "csr", ...size, starts, indices, values },
      });
      // The raw call reports numerical trouble in its status, where the other would throw.
      model.raw.run();
      return model.getModelStatus() === highs.constants.modelStatus.optimal ? read(model) : undefined;
    };
    try {
      return highs.withModel(solve);
    } catch {
      return undefined;
    }
  }
}

import type { Highs } from "highs";
import { exactOptimum } from "../../engines/solver/exact-optimum.ts";
import { LinearProgram, type Sum } from "../../engines/solver/linear-program.ts";
import type { LinearForm, Unknown } from "../../engines/tracing/linear-form.ts";
import { treePath } from "../../problem/graphs/cycles.ts";
import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import { ranked } from "../../problem/graphs/forests.ts";
import { greedySet } from "../../problem/measures/set-families.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { at, cached, range } from "../../support/lists.ts";
import type { Cell } from "./cell.ts";

type Maximum = NonNullable<Unknown["maximum"]>;

const MINUS_ONE = Rational.of(-1);

/**
 * A linear program over the weights of a cell, which are its first columns. Forms with maxima enter it through linear
 * bounds that are exact at the cell's own point, so that point is feasible, and what holds of a bound holds of its form.
 */
export class CellProgram extends LinearProgram {
  /** The column that stands for the number 1. Leaving it free makes every row homogeneous. */
  readonly unit: number;
  private readonly ceilings = new Map<Maximum, Sum>();

  constructor(private readonly cell: Cell) {
    super();
    for (const _ of range(cell.space.size)) this.addColumn(0);
    this.unit = this.addColumn(0);
  }

  /** An exact point at which the column is largest. Without HiGHS, `worst` on K₅ takes about a quarter longer. */
  exactPoint(highs: Highs | undefined, goal: number): Rational[] | undefined {
    return (highs && this.pointOfBasis(highs, goal)) ?? exactOptimum(this.rows, this.lower, goal);
  }

  /** Requires form ≥ least. */
  requireAtLeast(form: LinearForm, least = 0): void {
    this.addRow(this.floor(form, Rational.ONE, new Map()), least);
  }

  /** Requires form ≤ most. */
  requireAtMost(form: LinearForm, most: number): void {
    this.addRow(this.floor(form, MINUS_ONE, new Map()), -most);
  }

  /** A new column that is at most each of the forms. */
  below(forms: readonly LinearForm[]): number {
    const column = this.addColumn();
    for (const form of forms) this.addRow(this.floor(form, Rational.ONE, new Map([[column, MINUS_ONE]])));
    return column;
  }

  /** Adds to a sum a lower bound on factor · form. A maximum is at least the option that now attains it. */
  private floor(form: LinearForm, factor: Rational, sum: Sum): Sum {
    const add = (column: number, amount: Rational) => sum.set(column, amount.add(sum.get(column) ?? Rational.ZERO));
    if (form.constant.sign() !== 0) add(this.unit, factor.times(form.constant));
    for (const [index, { id, maximum }] of form.unknowns.entries()) {
      const amount = factor.times(at(form.coefficients, index));
      if (!maximum) add(id, amount);
      else if (amount.sign() < 0) for (const [column, share] of this.ceiling(maximum)) add(column, amount.times(share));
      else for (const position of this.bestSet(maximum)) this.floor(at(maximum.terms, position), amount, sum);
    }
    return sum;
  }

  private bestSet({ family, terms }: Maximum): number[] {
    return greedySet(family, ranked(terms.map((term) => this.cell.point.value(term))).reverse());
  }

  /** An upper bound on a maximum. */
  private ceiling(maximum: Maximum): Sum {
    return cached(this.ceilings, maximum, () => {
      const { family, terms } = maximum;
      if (family.kind === "subsets") {
        // The s largest terms sum to the least value of s·t + Σ max(term − t, 0), over all thresholds t.
        const threshold = this.addColumn();
        const excesses = family.size === 1 ? [] : terms.map(() => this.addColumn(0));
        for (const [position, term] of terms.entries())
          this.cover(term, [threshold, ...excesses.slice(position, position + 1)]);
        return sumOf(excesses).set(threshold, Rational.of(family.size));
      }
      // There are too many trees to bound them all, so the tree that is now the heaviest has to stay so.
      const columns = terms.map(() => this.addColumn());
      const tree = this.bestSet(maximum);
      const members = EdgeSet.of(tree);
      for (const [edge, term] of terms.entries()) {
        this.cover(term, [at(columns, edge)]);
        for (const step of members.has(edge) ? [] : treePath(family.graph, members, edge)) {
          this.addRow(sumOf([at(columns, step)]).set(at(columns, edge), MINUS_ONE));
        }
      }
      return sumOf(tree.map((edge) => at(columns, edge)));
    });
  }

  /** Requires the columns to add up to at least the term. */
  private cover(term: LinearForm, columns: readonly number[]): void {
    this.addRow(this.floor(term, MINUS_ONE, sumOf(columns)));
  }
}

function sumOf(columns: readonly number[]): Sum {
  return new Map(columns.map((column) => [column, Rational.ONE]));
}

import { Rational } from "../../problem/numbers/rational.ts";
import { columnOf, LEADING_ROWS, pointAt } from "./farkas-program.ts";
import type { Answer, Inequality, Multiple } from "./inequality.ts";

/** Below this, rounding each quotient to the nearest integer undoes the error of the floats that computed it. */
const LARGEST_ENTRY = 2 ** 44;
const PIVOTS_PER_ROW = 60;

interface Column<Row> {
  readonly row: Row;
  readonly indices: readonly number[];
  readonly values: readonly number[];
  readonly inverseLength: number;
  inForce: boolean;
}

/**
 * The fast path for the Farkas program: a revised simplex method that pivots on small integers, and keeps its basis from
 * one question to the next. It gives up when the integers grow large.
 */
export class IntegerSimplex<Row extends Inequality> {
  private readonly size: number;
  private readonly columns = new Map<Row, Column<Row>>();
  private readonly inForce: Column<Row>[] = [];
  /** The column that each row of the basis holds, or undefined for a slack. */
  private readonly basis: (Column<Row> | undefined)[];
  /** The inverse of the basis, times its determinant, row by row. Its first column is the current y. */
  private readonly inverse: number[];
  private readonly prices: number[];
  private readonly direction: number[];
  private readonly changing: number[] = [];
  private determinant = 1;
  private overflowed = false;
  private hasConstants = false;

  constructor(dimension: number) {
    const size = dimension + LEADING_ROWS;
    // Starting from 0.5 makes the engine store plain floats at once, not convert the list later.
    const zeros = (count: number) => new Array<number>(count).fill(0.5).fill(0);
    this.size = size;
    this.basis = new Array(size).fill(undefined);
    this.inverse = zeros(size * size);
    for (let row = 0; row < size; row++) this.inverse[row * size + row] = 1;
    this.prices = zeros(size);
    this.direction = zeros(size);
  }

  add(row: Row): void {
    let column = this.columns.get(row);
    if (!column) {
      const { rows, values } = columnOf(row);
      const floats = values.map((value) => value.approximate());
      const length = Math.sqrt(floats.reduce((sum, value) => sum + value * value, 0));
      this.overflowed ||= !(length < LARGEST_ENTRY);
      this.hasConstants ||= row.positions.length > 0 && row.constant.sign() !== 0;
      column = { row, indices: rows, values: floats, inverseLength: 1 / length, inForce: false };
      this.columns.set(row, column);
    }
    column.inForce = true;
    this.inForce.push(column);
  }

  /** A column that stays in the basis is priced as a slack from now on, which drives it out. */
  remove(row: Row): void {
    const column = this.columns.get(row);
    if (!column) return;
    column.inForce = false;
    this.inForce.splice(this.inForce.lastIndexOf(column), 1);
  }

  propose(): Answer<Row> | undefined {
    for (let pivots = 0; pivots < PIVOTS_PER_ROW * this.size && !this.overflowed; pivots++) {
      this.computePrices();
      if (this.prices[0] === 0) return { contradiction: this.multiples() };
      const entering = this.bestColumn();
      if (!entering) {
        // Without constants any multiple of a solution is one, and integers are the cheapest to compute with.
        if (!this.hasConstants) this.prices[1] = -1;
        const point = pointAt(this.prices.map((price) => Rational.of(price)));
        return point && { point };
      }
      if (!this.pivot(entering)) break;
    }
    return undefined;
  }

  private computePrices(): void {
    const { size, inverse, prices, basis } = this;
    prices.fill(0);
    for (let row = 0; row < size; row++) {
      if (basis[row]?.inForce) continue;
      for (let index = 0; index < size; index++) {
        prices[index] = (prices[index] as number) + (inverse[row * size + index] as number);
      }
    }
  }

  private bestColumn(): Column<Row> | undefined {
    let best: Column<Row> | undefined;
    let bestGain = 0;
    for (const column of this.inForce) {
      const gain = dot(column, this.prices, 0) * column.inverseLength;
      if (gain <= bestGain) continue;
      best = column;
      bestGain = gain;
    }
    return best;
  }

  private pivot(entering: Column<Row>): boolean {
    const { size, inverse, direction, determinant } = this;
    let leaving = -1;
    for (let row = 0; row < size; row++) {
      const step = dot(entering, inverse, row * size);
      direction[row] = step;
      if (step > 0 && (leaving < 0 || this.blocksSooner(row, leaving))) leaving = row;
    }
    if (leaving < 0) return false;
    const pivot = direction[leaving] as number;
    let largest = pivot;
    // While the determinant stays, as it mostly does, a row changes only where the leaving one is not 0.
    const { changing } = this;
    let count = 0;
    for (let column = 0; column < size; column++) {
      if (pivot !== determinant || inverse[leaving * size + column] !== 0) changing[count++] = column;
    }
    for (let row = 0; row < size; row++) {
      const step = direction[row] as number;
      if (row === leaving || (step === 0 && pivot === determinant)) continue;
      const kept = pivot / determinant;
      const taken = step / determinant;
      for (let entry = 0; entry < count; entry++) {
        const index = row * size + (changing[entry] as number);
        const source = leaving * size + (changing[entry] as number);
        const mine = kept * (inverse[index] as number);
        const theirs = taken * (inverse[source] as number);
        const magnitude = Math.abs(mine) + Math.abs(theirs);
        if (magnitude > largest) largest = magnitude;
        inverse[index] = Math.floor(mine - theirs + 0.5);
      }
    }
    this.basis[leaving] = entering;
    this.determinant = pivot;
    this.overflowed ||= !(largest < LARGEST_ENTRY);
    return true;
  }

  /** The lexicographic ratio test. Nearly every pivot here is degenerate, and this rule cannot cycle. */
  private blocksSooner(row: number, rival: number): boolean {
    const { size, inverse, direction } = this;
    for (let index = 0; index < size; index++) {
      const mine = (inverse[row * size + index] as number) * (direction[rival] as number);
      const theirs = (inverse[rival * size + index] as number) * (direction[row] as number);
      if (mine !== theirs) return mine < theirs;
    }
    return false;
  }

  private multiples(): Multiple<Row>[] {
    const multiples: Multiple<Row>[] = [];
    for (let row = 0; row < this.size; row++) {
      const column = this.basis[row];
      const multiplier = this.inverse[row * this.size] as number;
      if (column && multiplier !== 0) multiples.push([column.row, Rational.of(multiplier)]);
    }
    return multiples;
  }
}

function dot({ indices, values }: Column<unknown>, numbers: readonly number[], offset: number): number {
  let sum = 0;
  for (let entry = 0; entry < indices.length; entry++) {
    sum += (values[entry] as number) * (numbers[offset + (indices[entry] as number)] as number);
  }
  return sum;
}

import type { Region } from "../../claims/domain.ts";
import type { Symmetry } from "../../problem/graphs/symmetries.ts";
import type { Rational } from "../../problem/numbers/rational.ts";
import { at } from "../../support/lists.ts";

/** Large enough for all of a graph on 5 vertices, so that its table is filled one first tree at a time. */
const BATCH = 2 ** 15;
/** Longer runs of neighbouring weightings share more paths, and more runs make the parts more even. */
const RUNS_IN_A_PART = 4;

/** Weightings in lexicographic order. A digit is a position in one weight's list of values. */
export class Batch {
  /** How many weightings each one stands for. */
  readonly orbits: number[] = [];
  /** One row for each weighting. */
  readonly digits: Int32Array;

  constructor(
    readonly grid: Region["grid"],
    capacity: number,
  ) {
    this.digits = new Int32Array(capacity * grid.length);
  }

  get size(): number {
    return this.orbits.length;
  }

  /**
   * Of `count` weightings with one ŵ, from these digits on, adds each that is the first of its orbit. The symmetries are
   * those that keep ŵ, out of a group of the given order.
   */
  addFirsts(digits: Int32Array, count: number, symmetries: readonly Symmetry[], order: number): void {
    for (let left = count; left > 0; left--, increment(digits, this.grid)) {
      const keepingAll = fixing(digits, digits.length >> 1, symmetries);
      if (!keepingAll) continue;
      const offset = this.orbits.length * digits.length;
      for (let weight = 0; weight < digits.length; weight++) this.digits[offset + weight] = digits[weight] ?? 0;
      this.orbits.push(order === 0 ? 1 : order / keepingAll.length);
    }
  }

  weights(row: number): Rational[] {
    return this.grid.map((values, weight) => at(values, at(this.digits, row * this.grid.length + weight)));
  }
}

export function weightingCount({ grid }: Region): number {
  return grid.reduce((count, values) => count * values.length, 1);
}

/** The region's symmetries, if they map its grid onto itself, and otherwise none. */
export function gridSymmetries({ grid, symmetries = [] }: Region): readonly Symmetry[] {
  const same = (a: readonly Rational[], b: readonly Rational[]) =>
    a === b || (a.length === b.length && a.every((value, digit) => value.eq(at(b, digit))));
  const keepsGrid = (symmetry: Symmetry) =>
    grid.length === 2 * symmetry.length &&
    grid.every((values, weight) => same(values, at(grid, image(symmetry, weight))));
  return symmetries.length > 1 && symmetries.every(keepsGrid) ? symmetries : [];
}

/** Where a symmetry takes a weight, in the list of all ŵ and then all w. */
export function image(symmetry: Symmetry, weight: number): number {
  const edges = symmetry.length;
  return weight < edges ? at(symmetry, weight) : edges + at(symmetry, weight - edges);
}

/** One part's share of a region's weightings. Of those that symmetries map onto one another, it has only the first. */
export function* batchesOf(region: Region, part: number): Generator<Batch> {
  const { grid } = region;
  const group = gridSymmetries(region);
  const edges = group[0]?.length ?? 0;
  const perForecast = weightingCount({ ...region, grid: grid.slice(edges) });
  const capacity = Math.min(BATCH, weightingCount(region));
  const digits = new Int32Array(grid.length);
  let batch = new Batch(grid, capacity);
  for (const [from, to] of runsOf(region, part, group.length)) {
    for (let index = from; index < to; ) {
      const end = Math.min(to, index - (index % perForecast) + perForecast, index + capacity - batch.size);
      setDigits(digits, grid, index);
      const keepingForecast = fixing(digits, 0, group);
      if (keepingForecast) batch.addFirsts(digits, end - index, keepingForecast, group.length);
      index = end;
      if (batch.size < capacity) continue;
      yield batch;
      batch = new Batch(grid, capacity);
    }
  }
  if (batch.size > 0) yield batch;
}

/** Cuts the weightings' numbers into runs that share their leading digits, and deals one to each part in every round. */
function* runsOf(region: Region, part: number, symmetries: number): Generator<readonly [from: number, to: number]> {
  const { grid, parts } = region;
  const count = weightingCount(region);
  // Symmetry empties most runs, and thins out the others unevenly.
  const wanted = RUNS_IN_A_PART * parts * (symmetries === 0 ? 1 : 8 * symmetries);
  let length = count;
  for (const values of grid) if (count / length < wanted) length /= values.length;
  for (let round = 0; round * parts * length < count; round++) {
    // Without a scrambled start, a part would get the same last digits each time, and those decide what is skipped.
    const from = (round * parts + ((part + (Math.imul(round, 0x9e3779b1) >>> 12)) % parts)) * length;
    if (from < count) yield [from, from + length];
  }
}

/** The symmetries that leave one half of the digits as it is, or undefined if any gives an earlier one. */
function fixing(digits: Int32Array, offset: number, group: readonly Symmetry[]) {
  if (group.length < 2) return group;
  const fixed: Symmetry[] = [];
  for (const symmetry of group) {
    let difference = 0;
    for (let edge = 0; edge < symmetry.length && difference === 0; edge++) {
      difference = (digits[offset + (symmetry[edge] ?? 0)] ?? 0) - (digits[offset + edge] ?? 0);
    }
    if (difference < 0) return undefined;
    if (difference === 0) fixed.push(symmetry);
  }
  return fixed;
}

function setDigits(digits: Int32Array, grid: Region["grid"], index: number): void {
  for (let weight = grid.length - 1, rest = index; weight >= 0; weight--) {
    const { length } = at(grid, weight);
    digits[weight] = rest % length;
    rest = (rest - (rest % length)) / length;
  }
}

function increment(digits: Int32Array, grid: Region["grid"]): void {
  for (let weight = grid.length - 1; weight >= 0; weight--) {
    const next = (digits[weight] ?? 0) + 1;
    digits[weight] = next === grid[weight]?.length ? 0 : next;
    if (digits[weight] !== 0) return;
  }
}

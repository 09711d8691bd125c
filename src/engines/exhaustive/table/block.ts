import type { Region } from "../../../claims/domain.ts";
import { at } from "../../../support/lists.ts";
import { Atom } from "../../tracing/atom.ts";
import type { Junction } from "../../tracing/goal.ts";
import type { Unknown } from "../../tracing/linear-form.ts";
import type { Budget } from "./budget.ts";
import { bestColumns } from "./column-maxima.ts";
import { type IntegerForm, IntegerForms } from "./integer-forms.ts";
import { BLOCK, Pool, type Span, WORDS } from "./lanes.ts";

/** In forks. */
const SIZE_OF_A_MAXIMUM = 120;
const SIZE_OF_A_GOAL = 6;

const newColumn = () => new Float64Array(BLOCK);
const ZEROS = newColumn();

/** The values of a term, which are right within the span. */
interface Evaluated<Values> extends Span {
  readonly values: Values;
}

type Memo<Values> = (Evaluated<Values> | undefined)[];

/**
 * Evaluates the terms of one space on many weightings at once, in exact integers. Many terms concern a few lanes only,
 * so each is first evaluated where it is asked for, and on the whole block once that is not enough.
 */
export class Block {
  private readonly forms: IntegerForms;
  private readonly variables: readonly Float64Array[];
  private readonly maxima: Memo<Float64Array> = [];
  private readonly atoms: Memo<Int32Array> = [];
  private readonly junctions: Memo<Int32Array> = [];
  private readonly columns: Pool<Float64Array>;
  private readonly masks: Pool<Int32Array>;
  private readonly spare = new Pool(newColumn);
  private whole: Span = { from: 0, to: 0 };

  constructor(grid: Region["grid"], budget: Budget) {
    const counted = <Buffer>(size: number, buffer: Buffer) => {
      budget.grow(size);
      return buffer;
    };
    this.columns = new Pool(() => counted(SIZE_OF_A_MAXIMUM, newColumn()));
    this.masks = new Pool(() => counted(SIZE_OF_A_GOAL, new Int32Array(WORDS)));
    this.forms = new IntegerForms(grid);
    this.variables = grid.map(newColumn);
  }

  /** Moves on to other weightings. `fill` writes one weight's value in each lane, given the values that it can take. */
  load(lanes: number, fill: (weight: number, values: readonly number[], column: Float64Array) => void): void {
    this.whole = { from: 0, to: Math.ceil(lanes / 32) };
    for (const [weight, column] of this.variables.entries()) fill(weight, at(this.forms.grid, weight), column);
    for (const memo of [this.maxima, this.atoms, this.junctions]) memo.fill(undefined);
    this.columns.reset();
    this.masks.reset();
  }

  /** A bit for each lane of the span on which the goal holds. The other bits mean nothing. */
  mask(goal: Atom | Junction, wanted: Span): Int32Array {
    const memo = goal instanceof Atom ? this.atoms : this.junctions;
    const known = memo[goal.id];
    if (known && covers(known, wanted)) return known.values;
    const values = known?.values ?? this.masks.take();
    const span = known ? this.whole : wanted;
    if (goal instanceof Atom) this.compare(goal, span, values);
    else this.join(goal, span, values);
    return remember(memo, goal.id, span, values);
  }

  private join({ kind, parts }: Junction, span: Span, mask: Int32Array): void {
    const { from, to } = span;
    mask.fill(kind === "all" ? -1 : 0, from, to);
    for (const part of parts) {
      const bits = this.mask(part, span);
      if (kind === "all") for (let word = from; word < to; word++) mask[word] = (mask[word] ?? 0) & (bits[word] ?? 0);
      else for (let word = from; word < to; word++) mask[word] = (mask[word] ?? 0) | (bits[word] ?? 0);
    }
  }

  private compare(atom: Atom, span: Span, mask: Int32Array): void {
    if (atom.strict) {
      const opposite = this.mask(atom.negation, span);
      for (let word = span.from; word < span.to; word++) mask[word] = ~(opposite[word] ?? 0);
    } else if (atom.low >= 0) {
      atMost(at(this.variables, atom.low), at(this.variables, atom.high), span, mask);
    } else {
      atMost(ZEROS, at(this.evaluate([this.forms.of(atom.form)], span), 0), span, mask);
    }
  }

  /** The columns last until the next call. */
  private evaluate(forms: readonly IntegerForm[], span: Span): Float64Array[] {
    const summands = forms.map(({ unknowns }) => unknowns.map((unknown) => this.column(unknown, span)));
    this.spare.reset();
    return forms.map(({ multipliers, constant }, index) =>
      sum(constant, at(summands, index), multipliers, span, this.spare.take()),
    );
  }

  private column(unknown: Unknown, wanted: Span): Float64Array {
    const { id, maximum } = unknown;
    if (!maximum) return at(this.variables, id);
    const known = this.maxima[id];
    if (known && covers(known, wanted)) return known.values;
    const span = known ? this.whole : wanted;
    const best = bestColumns(maximum.family, this.evaluate(this.forms.terms(unknown), span), span, this.spare);
    return remember(this.maxima, id, span, sum(0, best, [], span, known?.values ?? this.columns.take()));
  }
}

function covers(known: Span, wanted: Span): boolean {
  return known.from <= wanted.from && wanted.to <= known.to;
}

function remember<Values>(memo: Memo<Values>, id: number, { from, to }: Span, values: Values): Values {
  // A list with gaps would turn into a slow dictionary.
  while (memo.length <= id) memo.push(undefined);
  memo[id] = { from, to, values };
  return values;
}

/** A missing multiplier is 1. */
function sum(
  constant: number,
  columns: readonly Float64Array[],
  multipliers: readonly number[],
  { from, to }: Span,
  total: Float64Array,
): Float64Array {
  total.fill(constant, 32 * from, 32 * to);
  // Two columns to a pass halve the loads and stores of the total.
  for (let index = 0; index < columns.length; index += 2) {
    const [first, second] = [at(columns, index), columns[index + 1] ?? ZEROS];
    const [firstFactor, secondFactor] = [multipliers[index] ?? 1, multipliers[index + 1] ?? 1];
    for (let lane = 32 * from; lane < 32 * to; lane++) {
      total[lane] = (total[lane] ?? 0) + firstFactor * (first[lane] ?? 0) + secondFactor * (second[lane] ?? 0);
    }
  }
  return total;
}

function atMost(low: Float64Array, high: Float64Array, { from, to }: Span, mask: Int32Array): void {
  for (let word = from; word < to; word++) {
    let bits = 0;
    for (let lane = 32 * word + 31; lane >= 32 * word; lane--) {
      bits = (bits << 1) | +((low[lane] ?? 0) <= (high[lane] ?? 0));
    }
    mask[word] = bits;
  }
}

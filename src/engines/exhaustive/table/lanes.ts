import { at } from "../../../support/lists.ts";

/** How many weightings are swept at once. Each is a lane: one bit of a mask, and one entry of a column. */
export const BLOCK = 2048;
export const WORDS = BLOCK / 32;

/** The lanes in the words from `from` up to `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A set of lanes. Only the words of its span count, and the first and last of those are not 0. */
export class Lanes implements Span {
  private readonly bits = new Int32Array(WORDS);
  from = 0;
  to = 0;

  /** The lanes 0…count − 1. */
  static upTo(count: number): Lanes {
    const lanes = new Lanes();
    lanes.to = Math.ceil(count / 32);
    lanes.bits.fill(-1, 0, lanes.to);
    if (count % 32 !== 0) lanes.bits[lanes.to - 1] = ~(-1 << (count % 32));
    return lanes;
  }

  get size(): number {
    let size = 0;
    for (let word = this.from; word < this.to; word++) {
      let bits = at(this.bits, word);
      bits -= (bits >>> 1) & 0x55555555;
      bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
      size += Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
    }
    return size;
  }

  has(lane: number): boolean {
    return lane >> 5 >= this.from && lane >> 5 < this.to && hasLane(this.bits, lane);
  }

  /** The lowest lane, which must exist. */
  first(): number {
    const bits = at(this.bits, this.from);
    return 32 * this.from + 31 - Math.clz32(bits & -bits);
  }

  clear(): this {
    this.from = 0;
    this.to = 0;
    return this;
  }

  /** Becomes those of the given lanes that the mask has, and says whether there are any. */
  select(lanes: Lanes, mask: Int32Array): boolean {
    const { bits } = this;
    const given = lanes.bits;
    let { from, to } = lanes;
    while (from < to && ((given[from] ?? 0) & (mask[from] ?? 0)) === 0) from++;
    while (from < to && ((given[to - 1] ?? 0) & (mask[to - 1] ?? 0)) === 0) to--;
    for (let word = from; word < to; word++) bits[word] = (given[word] ?? 0) & (mask[word] ?? 0);
    this.from = from;
    this.to = to;
    return from < to;
  }

  add({ bits: given, from, to }: Lanes): void {
    const { bits } = this;
    if (this.from === this.to) {
      this.from = from;
      this.to = from;
    }
    while (this.from > from) bits[--this.from] = 0;
    while (this.to < to) bits[this.to++] = 0;
    for (let word = from; word < to; word++) bits[word] = (bits[word] ?? 0) | (given[word] ?? 0);
  }
}

export function hasLane(mask: Int32Array, lane: number): boolean {
  return ((at(mask, lane >> 5) >> (lane & 31)) & 1) === 1;
}

/** Hands out buffers, and takes them all back at once. */
export class Pool<Buffer> {
  private readonly buffers: Buffer[] = [];
  private used = 0;

  constructor(private readonly create: () => Buffer) {}

  take(): Buffer {
    const buffer = this.buffers[this.used] ?? this.create();
    this.buffers[this.used++] = buffer;
    return buffer;
  }

  reset(): void {
    this.used = 0;
  }
}

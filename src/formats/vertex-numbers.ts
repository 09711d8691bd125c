import { InputError } from "../support/errors.ts";
import { quoted } from "../support/printable.ts";

/** Numerals below this are looked up in an array, which is several times faster than a map. */
const LARGEST_NUMERAL = 10_000_000;

/** Numbers the vertices as their names first appear. */
export class VertexNumbers {
  /** A name, or its value where it is a plain numeral. */
  readonly names: (string | number)[] = [];
  private readonly byName = new Map<string, number>();
  /** One more than the vertex's number, so that 0 is a numeral that has not appeared. */
  private byNumeral = new Int32Array(64);
  /** Whether the file lists its vertices, so that an edge cannot bring in another. */
  closed = false;

  numberOf(name: string): number {
    const numeral = numeralValue(name);
    const known = numeral < 0 ? (this.byName.get(name) ?? -1) : (this.byNumeral[numeral] ?? 0) - 1;
    if (known >= 0) return known;
    if (name === "")
      throw new InputError("a vertex has no name; if the row is no edge, such as a row of totals or units, remove it");
    if (this.closed) throw new InputError(`${quoted(name)} is not among the listed vertices`);
    const number = this.names.push(numeral < 0 ? name : numeral) - 1;
    if (numeral < 0) this.byName.set(name, number);
    else this.remember(numeral, number);
    return number;
  }

  private remember(numeral: number, number: number): void {
    if (numeral >= this.byNumeral.length) {
      const larger = new Int32Array(2 * numeral);
      larger.set(this.byNumeral);
      this.byNumeral = larger;
    }
    this.byNumeral[numeral] = number + 1;
  }
}

/** The value of digits without a leading zero, so that "01" stays apart from "1". Otherwise −1. */
function numeralValue(name: string): number {
  if (name === "" || (name.length > 1 && name.charCodeAt(0) === 48)) return -1;
  let value = 0;
  for (let position = 0; position < name.length; position++) {
    const digit = name.charCodeAt(position) - 48;
    value = 10 * value + digit;
    if (digit < 0 || digit > 9 || value > LARGEST_NUMERAL) return -1;
  }
  return value;
}

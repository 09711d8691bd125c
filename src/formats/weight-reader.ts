import { parseRational } from "../problem/numbers/parse-rational.ts";
import type { Rational } from "../problem/numbers/rational.ts";
import { InputError } from "../support/errors.ts";
import { errorAt } from "../support/places.ts";
import { quoted } from "../support/printable.ts";
import type { DecimalMark } from "./read-options.ts";

const MISSING = /^(|n\/?a|#n\/a|<na>|null|none|-)$/i;
/** Either a decimal with three places, or a number of thousands. */
const EITHER = /^\+?[1-9]\d{0,2}[.,]\d{3}$/;
const WRITTEN_WITH: Record<DecimalMark, RegExp> = {
  point: /^[+-]?([1-9]\d{0,2}([,'’\s]\d{3})+|\d*)(\.\d*)?(e[+-]?\d+)?$/i,
  comma: /^[+-]?([1-9]\d{0,2}([.'’\s]\d{3})+|\d*)(,\d*)?(e[+-]?\d+)?$/i,
};
const FLAGS = "say which mark is the decimal one, with --decimal point or --decimal comma";

export interface DecimalRules {
  /** The user's word, which settles everything. */
  readonly given?: DecimalMark | undefined;
  /** What files of this kind use. The other mark counts only once a number shows that it does not group thousands. */
  readonly usual: DecimalMark;
}

/** Reads the weights of one file, which must all use one decimal mark. */
export class WeightReader {
  private first?: { readonly mark: DecimalMark; readonly text: string };
  private certain = false;
  private doubt?: InputError;

  constructor(private readonly rules: DecimalRules) {}

  read(text: string, place: () => string | undefined): Rational {
    const weight = this.isPlain(text) ? parseRational(text) : this.readWithCare(text.trim(), place);
    if (weight.sign() < 0) throw new InputError(`the weight ${quoted(text)} is negative`);
    return weight;
  }

  /** Throws if nothing in the whole file settled what a mark meant. */
  finish(): void {
    if (this.doubt && !this.certain) throw this.doubt;
  }

  /** Whether the text is digits, with at most a point that is known to be decimal. */
  private isPlain(text: string): boolean {
    const points = this.certain && this.first?.mark === "point";
    for (let position = 0; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if ((code < 48 || code > 57) && !(points && code === 46)) return false;
    }
    return text !== "";
  }

  private readWithCare(written: string, place: () => string | undefined): Rational {
    if (MISSING.test(written)) throw new InputError("the weight is missing");
    const text = written.replaceAll("−", "-");
    const { given } = this.rules;
    const point = WRITTEN_WITH.point.test(text);
    const comma = WRITTEN_WITH.comma.test(text);
    if ((!point && !comma) || !/\d/.test(text)) return parseRational(text);
    const mark = given ?? (EITHER.test(text) ? (text.includes(",") ? "comma" : "point") : point ? "point" : "comma");
    if (!(mark === "point" ? point : comma)) {
      throw new InputError(`${quoted(text)} is not a number with a decimal ${mark}`);
    }
    if (/[.,]/.test(text)) this.observe(mark, text, place);
    const ungrouped = text.replace(mark === "point" ? /[,'’\s]/g : /[.'’\s]/g, "");
    return parseRational(ungrouped.replace(",", "."));
  }

  private observe(mark: DecimalMark, text: string, place: () => string | undefined): void {
    this.first ??= { mark, text };
    if (mark !== this.first.mark) {
      throw new InputError(`${quoted(text)} and the earlier ${quoted(this.first.text)} use different marks; ${FLAGS}`);
    }
    this.certain ||= this.rules.given !== undefined || mark === this.rules.usual || !EITHER.test(text);
    if (this.certain) return;
    const readings = `${text.replace(",", ".")} or ${text.replace(/[.,]/, "")}`;
    this.doubt ??= errorAt(place(), `${quoted(text)} is ambiguous, as it could be ${readings}; ${FLAGS}`);
  }
}

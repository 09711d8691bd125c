import { parseRational } from "../problem/numbers/parse-rational.ts";
import type { Rational } from "../problem/numbers/rational.ts";
import { InputError } from "../support/errors.ts";
import { cached } from "../support/lists.ts";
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

interface DecimalRules {
  /** The user's word, which settles everything. */
  readonly given?: DecimalMark | undefined;
  /** What files of this kind use. It counts where no number in the file shows which mark is the decimal one. */
  readonly usual: DecimalMark;
}

interface Example {
  readonly mark: DecimalMark;
  readonly text: string;
}

/** The numbers of one mark that were read as decimals, while nothing had settled whether it groups thousands. */
interface Unsettled {
  readonly text: string;
  readonly place: string | undefined;
  readonly weights: Rational[];
}

/** Reads the weights of one file, which must all use one decimal mark. */
export class WeightReader {
  /** The first number that can be read in only one way. */
  private settled?: Example;
  private mark: DecimalMark | undefined;
  private readonly unsettled = new Map<DecimalMark, Unsettled>();
  /** A number that is read as thousands only because of another. */
  private grouped?: string;

  constructor(private readonly rules: DecimalRules) {
    this.mark = rules.given;
  }

  read(text: string, place: () => string | undefined): Rational {
    const weight = this.isPlain(text) ? parseRational(text) : this.readWithCare(text.trim(), place);
    if (weight.sign() < 0) throw new InputError(`the weight ${quoted(text)} is negative`);
    return weight;
  }

  /** Corrects the weights whose mark turned out to group thousands, and throws if nothing settled what a mark meant. */
  finish(lists: readonly Rational[][], notes: string[]): void {
    const thousands = this.unsettled.get((this.mark ?? this.rules.usual) === "point" ? "comma" : "point");
    if (thousands && !this.mark) {
      const { text, place } = thousands;
      const readings = `${text.replace(",", ".")} or ${withoutMark(text)}`;
      throw errorAt(place, `${quoted(text)} is ambiguous, as it could be ${readings}; ${FLAGS}`);
    }
    if (thousands) {
      const misread = new Set(thousands.weights);
      for (const list of lists) {
        for (const [edge, weight] of list.entries()) if (misread.has(weight)) list[edge] = weight.scale(1000);
      }
    }
    const example = thousands?.text ?? this.grouped;
    if (example === undefined || !this.settled) return;
    const reason = `since ${quoted(this.settled.text)} shows that the decimal mark is the ${this.mark}`;
    notes.push(`${quoted(example)} is read as ${withoutMark(example)}, ${reason}; see --decimal`);
  }

  /** Whether the text is digits, with at most a point that is known to be decimal. */
  private isPlain(text: string): boolean {
    const points = this.mark === "point";
    for (let position = 0; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if ((code < 48 || code > 57) && !(points && code === 46)) return false;
    }
    return text !== "";
  }

  private readWithCare(written: string, place: () => string | undefined): Rational {
    if (EITHER.test(written)) return this.readEither(written, place);
    if (MISSING.test(written)) throw new InputError("the weight is missing");
    const text = written.replaceAll("−", "-");
    const point = WRITTEN_WITH.point.test(text);
    const comma = WRITTEN_WITH.comma.test(text);
    if ((!point && !comma) || !/\d/.test(text)) return parseRational(text);
    if (point !== comma) this.settle({ mark: point ? "point" : "comma", text });
    const ungrouped = text.replace((this.mark ?? "point") === "point" ? /[,'’\s]/g : /[.'’\s]/g, "");
    return parseRational(ungrouped.replace(",", "."));
  }

  private readEither(text: string, place: () => string | undefined): Rational {
    const mark = text.includes(",") ? "comma" : "point";
    if (this.mark !== undefined && this.mark !== mark) {
      this.grouped ??= text;
      return parseRational(withoutMark(text));
    }
    const weight = parseRational(mark === "point" ? text : text.replace(",", "."));
    if (this.mark === undefined) {
      // Only the unusual mark can end in an error, and finding a place may be slow.
      const begin = () => ({ text, place: mark === this.rules.usual ? undefined : place(), weights: [] });
      cached(this.unsettled, mark, begin).weights.push(weight);
    }
    return weight;
  }

  private settle(example: Example): void {
    const { mark, text } = example;
    if (this.mark === undefined) [this.mark, this.settled] = [mark, example];
    if (mark === this.mark) return;
    if (!this.settled) throw new InputError(`${quoted(text)} is not a number with a decimal ${this.mark}`);
    throw new InputError(`${quoted(text)} and the earlier ${quoted(this.settled.text)} use different marks; ${FLAGS}`);
  }
}

function withoutMark(text: string): string {
  return text.replace(/[.,]/, "");
}

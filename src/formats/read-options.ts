import type { Rational } from "../problem/numbers/rational.ts";
import { InputError } from "../support/errors.ts";

export const ROLES = ["u", "v", "predicted", "actual"] as const;
/** What a column or an attribute is read as. */
export type Role = (typeof ROLES)[number];

export type ColumnFlags = Readonly<Partial<Record<Role, string | undefined>>>;

export const INPUT_FORMATS = ["table", "json", "graphml", "dimacs", "stp", "mtx", "tntp"] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** Those that are rarer inside a cell come first, and win where several fit. */
export const DELIMITERS = { tab: "\t", semicolon: ";", comma: ",", bar: "|", space: " " } as const;
export type Delimiter = keyof typeof DELIMITERS;

export const DECIMAL_MARKS = ["point", "comma"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const NOISE_MODELS = ["lognormal", "additive", "outliers"] as const;
/** How predictions stray from the true weights. */
export type NoiseModel = (typeof NOISE_MODELS)[number];
/** Such as 0.5 or "1/2". */
export type NoiseLevel = number | string | Rational;
export const DEFAULT_NOISE_SEED = 1;

/** A file's path, or its bytes. */
export type Source = string | URL | Uint8Array;

/** Whatever is left out is worked out from the input, or asked for in an error if the input is ambiguous. */
export interface ReadOptions {
  /** The file's name, for messages and as a hint to its format. */
  readonly name?: string | undefined;
  readonly format?: InputFormat | undefined;
  /** Such as "windows-1250" or "shift_jis". */
  readonly encoding?: string | undefined;
  /** The column or attribute to read for a role: its name or, in a table, its number from 1. */
  readonly columns?: ColumnFlags | undefined;
  readonly delimiter?: Delimiter | undefined;
  readonly decimal?: DecimalMark | undefined;
  /** Whether a table has a row of column names. */
  readonly header?: boolean | undefined;
  /** Whether a line that starts with #, % or // is a comment, even if it reads as an edge. */
  readonly comments?: boolean | undefined;
  /** Go on with the component that has the most vertices, if the graph is disconnected. */
  readonly largestComponent?: boolean | undefined;
  /** Makes the predictions from the true weights, as `withNoise` does. 0 gives perfect ones. */
  readonly noise?: NoiseLevel | undefined;
  readonly noiseModel?: NoiseModel | undefined;
  readonly seed?: number | undefined;
  /** A second file with the predictions, which is joined by the edges' ends. */
  readonly predictedFile?: Source | undefined;
}

/** What a format's reader is told. */
export interface ParseOptions extends ReadOptions {
  /** The one weight to look for, where the other comes from elsewhere. It is read as both. */
  readonly only?: "predicted" | "actual" | undefined;
}

/** A program's options have passed no parser of flags. */
export function checkChoices(options: ReadOptions): void {
  const choices = { format: INPUT_FORMATS, delimiter: Object.keys(DELIMITERS) };
  for (const [name, allowed] of Object.entries<readonly unknown[]>(choices)) {
    const given: unknown = Reflect.get(options, name);
    if (given !== undefined && !allowed.includes(given))
      throw new InputError(`${name} must be one of ${allowed.join(", ")}, not ${JSON.stringify(given)}`);
  }
}

import { basename } from "node:path";
import { isFloat } from "../problem/numbers/floats.ts";
import { parseRational } from "../problem/numbers/parse-rational.ts";
import type { Rational } from "../problem/numbers/rational.ts";
import { InputError } from "../support/errors.ts";
import { placed } from "../support/places.ts";
import { listed, quoted } from "../support/printable.ts";

/** Exact numbers as text, by name. A name such as `new.lambda` is for one module alone. */
export type ParameterValues = Readonly<Record<string, string>>;

/** A number, or text such as "1/3". A number means the decimal that it prints as. */
export type Fallback = number | string;

const NAME = /^\p{L}[\p{L}\p{N}_]*$/u;

/** Reads `lambda=1/2` or `new.lambda=0.5`, and gives the value in its one spelling. */
export function parseParameter(text: string): [name: string, value: string] {
  const [, role = "", name = "", value = ""] = /^([\p{L}\p{N}_-]+\.)?([^=]*)=(.*)$/su.exec(text) ?? [];
  if (!NAME.test(name))
    throw new InputError(`${quoted(text)} is no parameter; write a name and an exact number, as in lambda=1/2`);
  return [role.toLowerCase() + name, String(exactValue(name, value))];
}

/** Such as "lambda=1/3, k=2". */
export function parametersText(values: ParameterValues): string {
  return Object.entries(values)
    .map((entry) => entry.join("="))
    .join(", ");
}

function exactValue(name: string, value: Fallback): Rational {
  try {
    return parseRational(String(value));
  } catch (error) {
    throw placed(error, `the parameter ${name}`);
  }
}

/** The parameters of one command, and what its modules have made of them. */
export class Parameters {
  private readonly readers: ParameterReader[] = [];

  constructor(readonly given: ParameterValues = {}) {}

  /** For one module. `role` is what `--param ROLE.NAME` calls it, such as "new" in a diff. */
  reader(specifier: string, role?: string): ParameterReader {
    const reader = new ParameterReader(this.given, role, role ?? basename(specifier));
    this.readers.push(reader);
    return reader;
  }

  /** Every value that was read, defaults included. Where modules differ on one, each is listed under its own name. */
  used(): ParameterValues | undefined {
    const reads = this.readers.flatMap(({ label, values }) =>
      Object.entries(values).map(([name, value]) => ({ label, name, value })),
    );
    const entries = reads.map(({ label, name, value }) => {
      const isShared = reads.every((other) => other.name !== name || other.value === value);
      return [isShared ? name : `${label}.${name}`, value];
    });
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }

  /** A parameter that nothing reads would let a result pass for one about a variant that never ran. */
  refuseUnread(): void {
    const unread = Object.keys(this.given).find((key) => !this.readers.some(({ taken }) => taken.has(key)));
    if (unread === undefined) return;
    const read = [...new Set(this.readers.flatMap(({ values }) => Object.keys(values)))];
    const name = unread.replace(/^.*\./, "");
    const refusal = (help: string) => new InputError(`--param ${unread} would have no effect; ${help}`);
    const readers = this.readers.filter(({ values }) => Object.hasOwn(values, name)).map(({ label }) => label);
    if (readers.length > 0 && name === unread) throw refusal("each module that reads it has a value of its own");
    if (readers.length > 0) throw refusal(`${name} is read only by ${listed(readers)}`);
    if (read.length > 0) throw refusal(`the parameters that are read are ${listed(read)}`);
    throw refusal(`a module reads it as it loads, with ${usage(name)} or with numberParam, both from "wmst"`);
  }
}

const usage = (name: string) => `const ${name} = param("${name}")`;

/** One module's `param` and `numberParam`. All is read while it loads, so that its fingerprint covers every value. */
export class ParameterReader {
  /** The keys of `given` whose values it has used. */
  readonly taken = new Set<string>();
  private readonly read = new Map<string, Rational>();
  private isLoaded = false;
  private refusal: InputError | undefined;

  constructor(
    private readonly all: ParameterValues = {},
    private readonly role?: string,
    readonly label = "",
  ) {}

  readonly param = (name: string, fallback?: Fallback): Rational =>
    this.noting(() => this.valueOf(name, fallback).scale(1));

  readonly numberParam = (name: string, fallback?: Fallback): number =>
    this.noting(() => {
      const value = this.valueOf(name, fallback);
      if (isFloat(value)) return value.approximate();
      throw new InputError(
        `no float holds the parameter ${name}=${value}, and a rounded one would be another algorithm. Give a value ` +
          `such as 1/2 or 3/8, or multiply by param("${name}").numerator and .denominator, which are whole numbers`,
      );
    });

  /** All that it could read, under the names that it would ask for. */
  get given(): ParameterValues {
    const names = Object.keys(this.all).map((key) => key.replace(/^.*\./, ""));
    return Object.fromEntries(names.flatMap((name) => this.entryFor(name).map(([, value]) => [name, value])));
  }

  get values(): ParameterValues {
    return Object.fromEntries(Array.from(this.read, ([name, value]) => [name, String(value)]));
  }

  /** Ends the loading, and extends the text that stands for the module's code to its parameters. */
  seal(source: string): string {
    this.isLoaded = true;
    // The module may have caught it.
    if (this.refusal) throw this.refusal;
    return this.read.size > 0 ? `${source} ${parametersText(this.values)}` : source;
  }

  private entryFor(name: string): [key: string, value: string][] {
    const keys = this.role === undefined ? [name] : [`${this.role}.${name}`, name];
    return keys.flatMap((key) => Object.entries(this.all).filter(([other]) => other === key)).slice(0, 1);
  }

  private noting<Result>(read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      if (error instanceof InputError) this.refusal ??= error;
      throw error;
    }
  }

  private valueOf(name: string, fallback: Fallback | undefined): Rational {
    if (typeof name !== "string" || !NAME.test(name))
      throw new InputError(`a parameter's name is a word, such as "lambda", which ${quoted(String(name))} is not`);
    const known = this.read.get(name);
    if (!known && this.isLoaded)
      throw new InputError(`the parameter ${name} must be read as the module loads; write ${usage(name)} at its top`);
    const [[key, written = fallback] = []] = this.entryFor(name);
    if (key !== undefined) this.taken.add(key);
    const value = written === undefined ? known : exactValue(name, written);
    if (!value) {
      throw new InputError(
        `the parameter ${name} has no value; give --param ${name}=VALUE, or a default after its name in the module`,
      );
    }
    if (known && !known.eq(value))
      throw new InputError(`the parameter ${name} has two defaults, ${known} and ${value}`);
    this.read.set(name, value);
    return value;
  }
}

// A module that wmst loads gets a reader of its own in place of these. Imported in any other way, it has its defaults.

/** The exact value of `--param NAME=VALUE`, or else the default, such as "1/2". Call it as the module loads. */
export function param(name: string, fallback?: Fallback): Rational {
  return new ParameterReader().param(name, fallback);
}

/** What `param` gives, as a plain number. A value that no float holds, such as 1/3, is refused. */
export function numberParam(name: string, fallback?: Fallback): number {
  return new ParameterReader().numberParam(name, fallback);
}

import type { InputError } from "../../support/errors.ts";
import { errorAt } from "../../support/places.ts";
import { quoted } from "../../support/printable.ts";

/** Gives the words of each line that has any. */
export class Lines {
  /** Of the last line that was given, from 1. */
  number = 0;
  /** That line, without blanks around it. */
  text = "";
  private position = 0;

  constructor(private readonly source: string) {}

  /** Passes over the lines that `skipped` matches, such as comments. */
  next(skipped?: RegExp): string[] | undefined {
    while (this.position < this.source.length) {
      const found = this.source.indexOf("\n", this.position);
      const end = found < 0 ? this.source.length : found;
      this.text = this.source.slice(this.position, end).trim();
      this.position = end + 1;
      this.number++;
      if (this.text !== "" && !skipped?.test(this.text)) return this.text.split(/\s+/);
    }
    return undefined;
  }

  error(problem: string): InputError {
    return errorAt(`line ${this.number}`, problem);
  }

  unexpected(expected: string): InputError {
    return this.error(`expected ${expected}, and not ${quoted(this.text)}`);
  }

  /** A count that this line declares. */
  count(word: string | undefined): DeclaredCount {
    if (word === undefined || !/^\d+$/.test(word)) throw this.unexpected("a count, as a whole number");
    return { value: Number(word), line: this.number };
  }
}

export interface DeclaredCount {
  readonly value: number;
  readonly line: number;
}

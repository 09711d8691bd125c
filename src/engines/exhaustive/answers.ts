import type { Question } from "../questions.ts";
import type { Case } from "../walk.ts";

/** What a sweep finds in one batch of weightings. Both kinds of sweep find the same. */
export class Answers {
  /** For each weighting, 1 if the model started on it. */
  readonly inRange: Uint8Array;
  /** By question: the first weighting on which its claim fails, or any that shows its witness. */
  readonly rows: (number | undefined)[] = [];
  /** By question: the failing case, where the sweep ran it concretely. */
  readonly cases: (Case | undefined)[] = [];
  /** By question: how many subjects it was asked of, where the sweep ran them concretely. */
  readonly subjects: (number | undefined)[] = [];

  constructor(
    private readonly asked: readonly Question[],
    weightings: number,
  ) {
    this.inRange = new Uint8Array(weightings);
  }

  /** Whether the weightings from this row on could still change the answer. */
  isOpen({ id, failureId }: Question, row: number): boolean {
    const failing = this.rows[failureId];
    return id === failureId ? failing === undefined || row < failing : (failing ?? this.rows[id]) === undefined;
  }

  open(row: number): Question[] {
    return this.asked.filter((question) => this.isOpen(question, row));
  }

  found(question: Question, row: number, found?: Case): void {
    if (!this.isOpen(question, row)) return;
    this.rows[question.id] = row;
    this.cases[question.id] = found;
  }
}

import type { Domain, Region } from "../../claims/domain.ts";
import { isTrue } from "../../claims/evaluate.ts";
import { AlgorithmFault, orFault, Undecided } from "../../support/errors.ts";
import { everyState } from "../every-run.ts";
import type { Question } from "../questions.ts";
import type { Answers } from "./answers.ts";
import type { Batch } from "./weightings.ts";

/** Runs the model on each weighting in turn, in rational arithmetic. */
export function plainSweep(domain: Domain<unknown>, { shape, arrivals }: Region, batch: Batch, answers: Answers): void {
  for (let row = 0; row < batch.size; row++) {
    let open = answers.open(row);
    if (open.length === 0) return;
    const weights = batch.weights(row);
    for (const { subject, route } of everyState(domain, shape, weights)) {
      answers.inRange[row] = 1;
      if (subject === undefined) continue;
      for (const question of open) {
        if (!answers.isOpen(question, row)) continue;
        answers.subjects[question.id] = (answers.subjects[question.id] ?? 0) + 1;
        if (!shows(subject, question)) continue;
        answers.found(question, row, route.toCase(shape, weights, arrivals));
        open = answers.open(row);
      }
      if (open.length === 0) return;
    }
  }
}

function shows(subject: unknown, { sought, witness }: Question): boolean {
  const formula = subject instanceof AlgorithmFault ? subject : orFault(() => sought(subject));
  if (!(formula instanceof AlgorithmFault)) return isTrue(formula);
  // A replay runs no witness, so it could not confirm this fault.
  if (witness !== undefined) throw new Undecided(`in the witness "${witness}", ${formula.message}`);
  return true;
}

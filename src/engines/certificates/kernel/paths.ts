import { AlgorithmFault } from "../../../support/errors.ts";
import type { Atom } from "../../tracing/atom.ts";
import type { Space } from "../../tracing/space.ts";
import type { Knowledge } from "./knowledge.ts";
import { Rejection } from "./rejection.ts";

const MAX_QUESTIONS = 100_000;

interface Question {
  readonly asked: Atom | number;
  /** The answers that are still to be followed, the current one last. */
  readonly open: { readonly answer: number; readonly known: Knowledge }[];
}

/**
 * Runs the program once for every way to answer its questions. An answer is left out only where it contradicts what is
 * known, or where `isImpossible` says so.
 */
export function* everyPath<Result>(
  space: Space,
  assumed: Knowledge,
  isImpossible: (known: Knowledge) => boolean,
  program: () => Result,
): Generator<{ known: Knowledge; result: Result | AlgorithmFault }> {
  const trail: Question[] = [];
  let [known, depth] = [assumed, 0];

  function ask(asked: Atom | number, guards?: readonly (readonly Atom[])[]): number {
    const question = trail[depth++] ?? pose(asked, guards);
    const current = question.open[question.open.length - 1];
    if (question.asked !== asked || !current) return space.spoil("the code did not repeat its comparisons");
    known = current.known;
    return current.answer;
  }

  function pose(asked: Atom | number, guards: readonly (readonly Atom[])[] = []): Question {
    if (trail.length >= MAX_QUESTIONS) space.spoil("a run did not end");
    const question: Question = { asked, open: [] };
    for (const [answer, guard] of (typeof asked === "number" ? guards : [[asked], [asked.negation]]).entries()) {
      const next = known.with(guard);
      if (next) question.open.push({ answer, known: next });
    }
    // One answer always stays, since a run cannot be cut short. Its goals are then closed like any others.
    for (let index = question.open.length - 1; index >= 0 && question.open.length > 1; index--) {
      const option = question.open[index];
      if (option && isImpossible(option.known)) question.open.splice(index, 1);
    }
    trail.push(question);
    return question;
  }

  const brancher = {
    // What is known stays off the trail: the guard repeats only some runs of a user's code, which then asks it all again.
    decide: (atom: Atom) => known.implies(atom) || (!known.implies(atom.negation) && ask(atom) === 0),
    branch: (guards: readonly (readonly Atom[])[]) => ask(guards.length, guards),
  };
  do {
    [known, depth] = [assumed, 0];
    const outer = space.brancher;
    space.brancher = brancher;
    let result: Result | AlgorithmFault;
    try {
      result = program();
    } catch (error) {
      if (!(error instanceof AlgorithmFault)) throw error;
      result = error;
    } finally {
      space.brancher = outer;
    }
    if (space.spoiled !== undefined) throw new Rejection(space.spoiled);
    if (depth !== trail.length) throw new Rejection("the code did not repeat its comparisons");
    yield { known, result };
    while (trail.at(-1)?.open.length === 1) trail.pop();
    trail.at(-1)?.open.pop();
  } while (trail.length > 0);
}

import { range } from "../../support/lists.ts";
import type { EdgeSet } from "../graphs/edge-set.ts";
import { type Choices, checkOptions, type RunChoices } from "./choices.ts";
import { defaultTieBreaks } from "./tie-breaks.ts";

type Question = keyof RunChoices;

/** The answers that one run was given, so that another can be given the same, on weights of either kind. */
export class ChoiceLog {
  private readonly entries: { readonly question: Question; readonly answer: number | EdgeSet }[] = [];

  /** Passes each question on, and notes its answer. */
  recording(choices: Choices): RunChoices {
    return answeredBy(choices, (question, ask) => {
      const answer = ask();
      this.entries.push({ question, answer });
      return answer;
    });
  }

  /** Gives the answers again. `differs` is called if the run asks anything else. */
  replaying(differs: () => never): RunChoices {
    let position = 0;
    return answeredBy(defaultTieBreaks, <Answer>(question: Question) => {
      const entry = this.entries[position++];
      return entry?.question === question ? (entry.answer as Answer) : differs();
    });
  }
}

function answeredBy(
  choices: Choices,
  answer: <Answer extends number | EdgeSet>(question: Question, ask: () => Answer) => Answer,
): RunChoices {
  return {
    // The options may be objects of the run's own, so it is their position that is kept.
    anyOf<Option>(options: readonly Option[]) {
      checkOptions(arguments);
      return options[answer("anyOf", () => choices.anyOf(range(options.length)))] as Option;
    },
    anyHeaviest: (edges, weights) => answer("anyHeaviest", () => choices.anyHeaviest(edges, weights)),
    anyLightest: (edges, weights) => answer("anyLightest", () => choices.anyLightest(edges, weights)),
    anyMinimumTree: (graph, weights) => answer("anyMinimumTree", () => choices.anyMinimumTree(graph, weights)),
    nextArrival: (unseen) => answer("nextArrival", () => (choices as RunChoices).nextArrival(unseen)),
  };
}

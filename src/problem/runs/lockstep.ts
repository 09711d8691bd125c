import { at, cached } from "../../support/lists.ts";
import { trusted } from "../../support/trust.ts";
import type { Memory, Rules } from "../algorithms/algorithm.ts";
import type { Choices } from "../choices/choices.ts";
import { EdgeSet } from "../graphs/edge-set.ts";
import type { Weight } from "../numbers/weight.ts";
import { forecastFor } from "./process.ts";
import { readOnlyRules } from "./read-only-rules.ts";
import type { Recorder } from "./trace.ts";

export interface LockstepMemory extends Memory {
  readonly members: readonly { readonly memory: Memory; readonly accepted: EdgeSet }[];
}

/**
 * Several algorithms as one, which meet each arrival side by side. Where two face the very same tie, they break it the
 * same way, so they differ only by their rules. The team accepts nothing itself: its memory has what each member did.
 */
export function inLockstep(given: readonly Rules[], recorder?: Recorder): Rules<LockstepMemory> {
  const algorithms = given.map((rules) => readOnlyRules(rules));
  return trusted<Rules<LockstepMemory>>({
    name: algorithms.map(({ name }) => name).join(" and "),

    begin(forecast, choices) {
      const shared = agreeing(choices);
      const members = algorithms.map((algorithm) => {
        const memory = algorithm.begin(forecastFor(forecast, recorder), shared());
        recorder?.begin(algorithm.name, memory.tree);
        return { memory, accepted: EdgeSet.EMPTY };
      });
      return { tree: EdgeSet.EMPTY, members };
    },

    arrive(forecast, before, edge, weight, choices) {
      const shared = agreeing(choices);
      const members = before.members.map((member, index) => {
        const { memory, ...step } = at(algorithms, index).arrive(
          forecastFor(forecast, recorder),
          member.memory,
          edge,
          weight,
          shared(),
        );
        recorder?.traces[index]?.steps.push({ edge, tree: memory.tree, ...step });
        return { memory, accepted: step.accepted ? member.accepted.with(edge) : member.accepted };
      });
      return { accepted: false, memory: { tree: EdgeSet.EMPTY, members } };
    },
  });
}

/**
 * Makes choices for each of several algorithms, which all get the same answer the first time that they ask a question,
 * and so on. One that asks twice may get two answers, as it could on its own.
 */
export function agreeing(choices: Choices): () => Choices {
  const lists = new Map<object, { readonly copy: readonly Weight[]; readonly answers: Map<string, unknown[]> }>();
  function answersTo(weights: readonly Weight[], question: string): unknown[] {
    let list = lists.get(weights);
    // Code may change a list of its own, and ask again.
    if (list?.copy.length !== weights.length || list.copy.some((weight, edge) => weight !== weights[edge])) {
      list = { copy: [...weights], answers: new Map() };
      lists.set(weights, list);
    }
    return cached(list.answers, question, () => []);
  }
  return () => {
    const asked: unknown[][] = [];
    function agreed<Answer>(weights: readonly Weight[], question: string, ask: () => Answer): Answer {
      const answers = answersTo(weights, question);
      const times = asked.filter((earlier) => earlier === answers).length;
      asked.push(answers);
      answers[times] ??= ask();
      return answers[times] as Answer;
    }
    return {
      anyOf: (...given) => choices.anyOf(...given),
      anyHeaviest: (edges, weights) =>
        agreed(weights, `heaviest ${EdgeSet.of(edges).key}`, () => choices.anyHeaviest(edges, weights)),
      anyLightest: (edges, weights) =>
        agreed(weights, `lightest ${EdgeSet.of(edges).key}`, () => choices.anyLightest(edges, weights)),
      anyMinimumTree: (graph, weights) =>
        EdgeSet.of(agreed(weights, `tree ${graph.edges}`, () => choices.anyMinimumTree(graph, weights))),
    };
  };
}

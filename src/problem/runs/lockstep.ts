import { at, cached } from "../../support/lists.ts";
import type { Memory, Rules } from "../algorithms/algorithm.ts";
import type { Choices } from "../choices/choices.ts";
import { EdgeSet } from "../graphs/edge-set.ts";
import type { Recorder } from "./trace.ts";

export interface LockstepMemory extends Memory {
  readonly members: readonly { readonly memory: Memory; readonly accepted: EdgeSet }[];
}

/**
 * Several algorithms as one, which meet each arrival side by side. Where two face the very same tie, they break it the
 * same way, so they differ only by their rules. The team accepts nothing itself: its memory has what each member did.
 */
export function inLockstep(algorithms: readonly Rules[], recorder?: Recorder): Rules<LockstepMemory> {
  return {
    name: algorithms.map(({ name }) => name).join(" and "),

    begin(forecast, choices) {
      const shared = agreeing(choices);
      const members = algorithms.map((algorithm) => {
        const memory = algorithm.begin(forecast, shared);
        recorder?.begin(algorithm.name, memory.tree);
        return { memory, accepted: EdgeSet.EMPTY };
      });
      return { tree: EdgeSet.EMPTY, members };
    },

    arrive(forecast, before, edge, weight, choices) {
      const shared = agreeing(choices);
      const members = before.members.map((member, index) => {
        const { memory, ...step } = at(algorithms, index).arrive(forecast, member.memory, edge, weight, shared);
        recorder?.traces[index]?.steps.push({ edge, tree: memory.tree, ...step });
        return { memory, accepted: step.accepted ? member.accepted.with(edge) : member.accepted };
      });
      return { accepted: false, memory: { tree: EdgeSet.EMPTY, members } };
    },
  };
}

/** Choices that give the same answer each time they are asked the same question. */
export function agreeing(choices: Choices): Choices {
  const answers = new Map<object, Map<string, unknown>>();
  const once = <Answer>(about: object, question: string, ask: () => Answer) =>
    cached(
      cached(answers, about, () => new Map()),
      question,
      ask,
    ) as Answer;
  return {
    anyOf: (options) => choices.anyOf(options),
    anyHeaviest: (edges, weights) =>
      once(weights, `heaviest ${EdgeSet.of(edges).key}`, () => choices.anyHeaviest(edges, weights)),
    anyLightest: (edges, weights) =>
      once(weights, `lightest ${EdgeSet.of(edges).key}`, () => choices.anyLightest(edges, weights)),
    anyMinimumTree: (graph, weights) => once(weights, "tree", () => choices.anyMinimumTree(graph, weights)),
  };
}

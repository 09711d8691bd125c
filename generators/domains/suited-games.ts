import type { Domain } from "../../src/claims/domain.ts";
import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { unlessThrown } from "../../src/support/errors.ts";
import { wrapping } from "../../src/support/outer-state/wrapping.ts";
import { NotAFloat } from "../../src/user-code/guard/floats.ts";
import { weightKind } from "../../src/user-code/guard/weight-kind.ts";
import { onlyFloats, suitedInputs } from "../inputs/suited-inputs.ts";

/**
 * An adversary's games, as far as the algorithm can take their weights. An adversary works those out during the run, so
 * a game that floats cannot hold is found out only then, and counts as out of range.
 */
export function suitedGames<Subject>(games: Domain<Subject>, algorithm: Algorithm): Domain<Subject> {
  const inputs = suitedInputs(games.inputs, [algorithm]);
  if (weightKind(algorithm) !== "numbers") return { ...games, inputs };
  const suited: Domain<Subject> = {
    ...games,
    inputs: {
      ...inputs,
      enumerate(engine, settings, ignoresLabels) {
        const scope = inputs.enumerate(engine, settings, ignoresLabels);
        if ("inapplicable" in scope) return scope;
        if (engine === "exhaustive") return onlyFloats(scope);
        return { ...scope, description: `${scope.description}, except games with a fixed weight that no float holds` };
      },
    },
    model(shape, weights, recorder) {
      const model = games.model(shape, weights, recorder);
      return { ...model, start: (choices) => unlessThrown(NotAFloat, () => model.start(choices)) };
    },
  };
  wrapping(suited.model, { "the model": games.model });
  return suited;
}

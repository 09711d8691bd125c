import type { Claim } from "../../claims/claim.ts";
import type { Region } from "../../claims/domain.ts";
import { all } from "../../claims/formula.ts";
import { traitsOf } from "../../claims/model-traits.ts";
import { AlgorithmFault } from "../../support/errors.ts";
import { isTrusted } from "../../support/trust.ts";
import { graphOf } from "../graph-of.ts";
import { Lemmas } from "../symbolic/lemmas.ts";
import { explore } from "../tracing/explorer.ts";
import { Goals } from "../tracing/goal.ts";
import { GuardedChoices } from "../tracing/guarded-choices.ts";
import { Space } from "../tracing/space.ts";
import { describeInput, disagreement, type Objection } from "./objection.ts";
import { statements } from "./path-samples.ts";

/** The paper's algorithms have about a tenth as many on a triangle. */
const MAX_PATHS = 1000;
const TRIANGLE = "0,1,0,2,1,2";

/**
 * On one triangle, follows each path from start to end. An engine takes all steps from a state in turn, which garbles
 * whatever the code keeps outside of its states, such as a list in a variable of its module. Samples can miss that.
 */
export function checkEveryPath(claim: Claim, { shape, grid, arrivals }: Region): Objection | undefined {
  // A mean tests its own steps.
  if (isTrusted(claim.forAll.model) || traitsOf(claim.forAll).isMean || String(graphOf(shape)?.edges) !== TRIANGLE)
    return undefined;
  const space = new Space(grid.length);
  const [goals, choices] = [new Goals(space), new GuardedChoices(space)];
  const lemmas = new Lemmas(space, goals);
  const run = () => {
    const model = claim.forAll.model(shape, space.variables);
    // With one step in all, as where whole orders are replayed, the engine has done just this.
    return model.next || arrivals === 0 ? goals.of(all(statements(claim, model, choices))) : undefined;
  };
  let paths = 0;
  for (const { facts, result } of explore(space, run, { isImpossible: (facts) => lemmas.isImpossible(facts) })) {
    if (result === undefined || ++paths > MAX_PATHS) return undefined;
    const isFault = result instanceof AlgorithmFault;
    const attempt = lemmas.prove(isFault ? false : result, facts);
    if ("needs" in attempt) continue;
    const input = describeInput({ shape, weights: attempt.weights, order: [] });
    return disagreement(`${input}, in some order ${isFault ? result.message : "the claim fails"}`);
  }
  return undefined;
}

import * as fc from "fast-check";
import { arbitraryInstance } from "../../generators/arbitraries/arbitraries.ts";
import type { Claim } from "../../src/claims/claim.ts";
import { isShipped } from "../../src/claims/shipped.ts";
import { describeInput } from "../../src/engines/cross-check/objection.ts";
import { subjectsOf } from "../../src/engines/walk.ts";
import { takesNumbers } from "../../src/problem/algorithms/algorithm.ts";
import { pickerFor } from "../../src/problem/choices/random-picks.ts";
import { copyGraph } from "../../src/problem/graphs/graph.ts";
import { allWeights, type OrderedInstance } from "../../src/problem/instance.ts";
import type { Rational } from "../../src/problem/numbers/rational.ts";
import { digest } from "../../src/support/digest.ts";
import { messageOf } from "../../src/support/errors.ts";
import { type AlgorithmDefinition, beginRun, isAlgorithm } from "../../src/user-code/guard/definition.ts";
import { exportedClaims } from "./exported-claims.ts";

const SAMPLES = { ofCode: 200, ofClaim: 30 };
const FOR_CLAIMS = { profile: "quick", seed: 1, maxVertices: 4 } as const;
/** Our loader takes more than Node does, which is no difference in what the program means. */
const FAILS_TO_LOAD =
  /Cannot find (module|package)|ERR_(REQUIRE|IMPORT|UNKNOWN_FILE|UNSUPPORTED)|require is not defined/;

/** What a module's exports do on seeded samples, by a phrase that names the case. Null stands for a failure to load more code. */
export type Behaviour = Record<string, string | null>;

/** Takes the exports of an algorithm's module, a measure's, or one with claims. */
export async function behaviourOf(exports: Readonly<Record<string, unknown>>): Promise<Behaviour> {
  const claims = await exportedClaims(exports, "").catch(() => []);
  // Compiled CommonJS has its default export inside the one that Node gives it.
  const code = Object(exports.default).default ?? exports.default;
  const cases = claims.length > 0 ? claims.flatMap(casesOfClaim) : casesOfCode(Object(code));
  return Object.fromEntries(cases.map(([what, run]) => [what, outcomeOf(run)]));
}

type Case = [what: string, run: () => string];

function outcomeOf(run: () => string): string | null {
  try {
    return run();
  } catch (error) {
    return FAILS_TO_LOAD.test(`${Object(error).code} ${messageOf(error)}`) ? null : "throws";
  }
}

function casesOfClaim(claim: Claim): Case[] {
  const sampling = isShipped(claim) ? undefined : claim.forAll.inputs.sample(FOR_CLAIMS);
  if (!sampling || "inapplicable" in sampling) return [];
  return fc.sample(sampling.arbitrary, { seed: 1, numRuns: SAMPLES.ofClaim }).map((input) => {
    const formulas = () => Array.from(subjectsOf(claim.forAll, input, pickerFor(1)), (subject) => claim.holds(subject));
    const text = () => JSON.stringify(formulas(), (name, part) => (name === "label" ? undefined : part));
    return [`${claim.id} ${describeInput(input)}`, () => `states the formula ${digest(text()).slice(0, 6)}`];
  });
}

function casesOfCode(code: { readonly measure?: unknown }): Case[] {
  const instances = arbitraryInstance({ maxVertices: 6, weightKinds: ["ties", "integers", "extreme"] });
  // Smallest first, since a message shows the first that differs.
  const size = (instance: OrderedInstance) => allWeights(instance).join().length;
  return fc
    .sample(instances, { seed: 1, numRuns: SAMPLES.ofCode })
    .sort((a, b) => size(a) - size(b))
    .map((instance) => [
      describeInput({ shape: instance.graph, weights: allWeights(instance) as Rational[], order: instance.order }),
      () =>
        isAlgorithm(code)
          ? `accepts {${acceptedBy(code, instance)}}`
          : `gives ${Reflect.apply(Object(code.measure ?? code), code, [instance])}`,
    ]);
}

function acceptedBy(definition: AlgorithmDefinition, { graph, predicted, actual, order }: OrderedInstance): number[] {
  const given = (weight: Rational) => (takesNumbers(definition) ? weight.approximate() : weight.scale(1));
  const [run, weights] = [beginRun(definition, copyGraph(graph), predicted.map(given)), actual.map(given)];
  return order.filter((edge) => run.arrive(edge, weights[edge]));
}

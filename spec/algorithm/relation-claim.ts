import { match } from "ts-pattern";
import { namingTies } from "../../generators/domains/naming-ties.ts";
import { meanPairs, type Pair, runPairs } from "../../generators/domains/pairs.ts";
import { claimAbout } from "../../src/claims/isolation.ts";
import { RELATIONS, type Relation } from "../../src/claims/relations.ts";
import {
  all,
  atMost,
  type Claim,
  claim,
  type EdgeSet,
  type Formula,
  fact,
  trueCost,
  type Weight,
} from "../../src/index.ts";
import { InputError } from "../../src/support/errors.ts";
import { refuseSurplus } from "../../src/support/surplus-arguments.ts";
import type { AlgorithmDefinition } from "../../src/user-code/guard/definition.ts";
import { guarded, renamed, underDefaultTies } from "../../src/user-code/guard/guarded.ts";
import { endsWithATree } from "../support/spans.ts";
import { thereIsAChoice } from "../support/witnesses.ts";

/**
 * The claim that a change is no regression. Its id is the relation. Under each, both algorithms must end with a spanning
 * tree, or rejecting every edge would be the best change of all.
 */
export function relationClaim(
  oldAlgorithm: AlgorithmDefinition,
  newAlgorithm: AlgorithmDefinition,
  relation: Relation = "same",
): Claim {
  if (arguments.length > 3) refuseSurplus("relationClaim", 3, arguments, "make one claim for each relation");
  const given = [guarded(oldAlgorithm), guarded(newAlgorithm)] as const;
  let [older, newer] = [underDefaultTies(given[0]), underDefaultTies(given[1])];
  if (older.name === newer.name)
    [older, newer] = [renamed(older, `old ${older.name}`), renamed(newer, `new ${newer.name}`)];
  const heading = (statement: string) => ({ id: relation, source: "diff", statement });

  const ofTrees = (statement: string, related: (pair: Pair<EdgeSet>) => Formula) =>
    claim<Pair<EdgeSet>>({
      ...heading(statement),
      forAll: namingTies("default ties", given, runPairs(older, newer)),
      holds: (pair) =>
        all(
          endsWithATree({ instance: pair.instance, tree: pair.after }, newer.name),
          endsWithATree({ instance: pair.instance, tree: pair.before }, older.name),
          related(pair),
        ),
      witnesses: thereIsAChoice,
    });

  const related = match(relation)
    .returnType<Claim>()
    .with("same", () => {
      const statement = `${newer.name} decides every arrival as ${older.name} does`;
      return ofTrees(statement, ({ before, after }) => fact(after.equals(before), statement));
    })
    .with("no-worse", () => {
      const statement = `${newer.name} never costs more than ${older.name}`;
      return ofTrees(statement, ({ instance, before, after }) =>
        atMost(trueCost(instance, after), trueCost(instance, before), `${newer.name} ≤ ${older.name}`),
      );
    })
    .with("no-worse-expected", () =>
      claim<Pair<Weight>>({
        ...heading(`in random order, ${newer.name} never costs more than ${older.name} on average`),
        forAll: namingTies("default ties", given, meanPairs(older, newer)),
        holds: ({ before, after }) => atMost(after, before, `E[${newer.name}] ≤ E[${older.name}]`),
        witnesses: thereIsAChoice,
      }),
    )
    .otherwise((unknown) => {
      throw new InputError(`there is no relation "${unknown}"; choose from ${RELATIONS.join(", ")}`);
    });
  return claimAbout([older, newer], related);
}

import { match } from "ts-pattern";
import { z } from "zod";
import { type Blend, type Comparison, comparisonsOf } from "../generators/domains/comparisons.ts";
import type { Input, StoredInput } from "../src/claims/domain.ts";
import { claimAbout } from "../src/claims/isolation.ts";
import {
  type Algorithm,
  all,
  at,
  atMost,
  type Claim,
  claim,
  equal,
  type Formula,
  type Graph,
  lessThan,
  not,
  Rational,
  sum,
  times,
  total,
  type Weight,
} from "../src/index.ts";
import { BUILT_IN_ALGORITHMS } from "../src/problem/algorithms/built-in.ts";
import { combinedTerms, type Expression, MEASURES, type Terms } from "../src/search/conjectures/expression.ts";
import { type Link, parseConjecture } from "../src/search/conjectures/parse-conjecture.ts";
import { InputError } from "../src/support/errors.ts";

const CONJECTURE_ID = "conjecture";

type Statement = (comparison: Comparison) => Formula;

/** The claim that a conjecture such as "E[gftp] <= opt + eta" makes. Its counterexamples carry its text. */
export function conjectureClaim(text: string, alg?: Algorithm): Claim<Comparison> {
  const named = new Map(BUILT_IN_ALGORITHMS.map((algorithm) => [algorithm.name, algorithm]));
  if (alg) named.set("alg", alg);
  const entries = new Entries(named);
  const links = parseConjecture(text, [...named.keys()]);
  const namesAlg = ({ costs, means }: Expression) => costs.has("alg") || means.has("alg");
  if (alg && !links.some(({ left, right }) => namesAlg(left) || namesAlg(right))) {
    throw new InputError('--algorithm says what "alg" stands for, and the conjecture does not mention alg');
  }
  const statements = links.map((link) => entries.statement(link));
  const domain = comparisonsOf(entries.runners, entries.blends);
  const { inputs } = domain;
  const conjecture = claim<Comparison>({
    id: CONJECTURE_ID,
    source: "conjecture",
    statement: text.trim(),
    forAll: {
      ...domain,
      inputs: {
        ...inputs,
        store: (input: Input<Graph>) => ({ ...inputs.store(input), parameters: { conjecture: text.trim() } }),
      },
    },
    holds: (comparison) => all(statements.map((statement) => statement(comparison))),
    ignoresLabels: true,
  });
  return claimAbout([...named.values()], conjecture);
}

/** The text of the conjecture that a stored counterexample refutes, if it is of one. */
export function storedConjecture({ claim: id, parameters }: StoredInput & { readonly claim: string }) {
  return id === CONJECTURE_ID ? z.object({ conjecture: z.string() }).safeParse(parameters).data?.conjecture : undefined;
}

/** Turns comparisons into statements, and lists the runs and means that they need. */
class Entries {
  readonly runners: Algorithm[] = [];
  readonly blends: Blend[] = [];

  constructor(private readonly named: ReadonlyMap<string, Algorithm>) {}

  statement({ left, relation, right, text }: Link): Statement {
    const ordered = (compare: typeof atMost, low: Expression, high: Expression): Statement => {
      const [below, above] = this.sides(low, high);
      return (comparison) => compare(below(comparison), above(comparison), text);
    };
    const both = (first: Statement, second: Statement) => (comparison: Comparison) =>
      all(first(comparison), second(comparison));
    return match(relation)
      .with("<=", () => ordered(atMost, left, right))
      .with("<", () => ordered(lessThan, left, right))
      .with(">=", () => ordered(atMost, right, left))
      .with(">", () => ordered(lessThan, right, left))
      .with("=", () => both(ordered(atMost, left, right), ordered(atMost, right, left)))
      .with("!=", () => ordered((a, b) => not(equal(a, b, text.replace(/!=|≠/, "="))), left, right))
      .exhaustive();
  }

  /**
   * Ties give a mean a range of values, and the comparison must hold at its worst. So all of its means are taken as
   * one, E[low − high], which stays on the low side unless it all came from the high side.
   */
  private sides(low: Expression, high: Expression) {
    const [below, above] = [this.withoutMeans(low), this.withoutMeans(high)];
    const blend = this.blend(combinedTerms(low.means, Rational.of(-1), high.means));
    if (blend.length === 0) return [below, above] as const;
    const index = this.blends.push(blend) - 1;
    return low.means.size > 0
      ? ([(comparison: Comparison) => below(comparison).add(at(comparison.means, index)), above] as const)
      : ([below, (comparison: Comparison) => above(comparison).sub(at(comparison.means, index))] as const);
  }

  private withoutMeans({ constant, measures, costs }: Expression): (comparison: Comparison) => Weight {
    const runs = this.blend(costs).map(([algorithm, factor]) => {
      if (!this.runners.includes(algorithm)) this.runners.push(algorithm);
      return { factor, index: this.runners.indexOf(algorithm) };
    });
    return (comparison) =>
      sum(
        constant,
        total(Array.from(measures, ([name, factor]) => times(factor, MEASURES[name](comparison.instance)))),
        total(runs.map(({ factor, index }) => times(factor, at(comparison.costs, index)))),
      );
  }

  private blend(terms: Terms): Blend {
    return [...this.named].flatMap(([name, algorithm]) => {
      const factor = terms.get(name);
      return factor ? [[algorithm, factor] as const] : [];
    });
  }
}

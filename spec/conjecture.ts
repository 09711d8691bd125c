import { z } from "zod";
import { type Comparison, comparisonsOf } from "../generators/domains/comparisons.ts";
import type { Input, StoredInput } from "../src/claims/domain.ts";
import { claimAbout } from "../src/claims/isolation.ts";
import { type Algorithm, all, type Claim, claim, type Graph } from "../src/index.ts";
import { BUILT_IN_ALGORITHMS } from "../src/problem/algorithms/built-in.ts";
import { MEASURES, namesIn } from "../src/search/conjectures/expression.ts";
import { parseConjecture, type Vocabulary } from "../src/search/conjectures/parse-conjecture.ts";
import { InputError } from "../src/support/errors.ts";
import { wrapping } from "../src/support/outer-state/wrapping.ts";
import { Statements } from "./conjecture-statements.ts";
import type { ErrorMeasure } from "./measures/error-measure.ts";

const CONJECTURE_ID = "conjecture";

/** The user's own names in a conjecture. It must mention each algorithm and measure, under one of its names. */
export interface OwnNames extends Pick<Vocabulary, "constant"> {
  readonly algorithms?: ReadonlyMap<string, Algorithm>;
  readonly measures?: ReadonlyMap<string, ErrorMeasure>;
}

/** The claim that a conjecture such as "E[gftp] <= opt + eta" makes. Its counterexamples carry its text. */
export function conjectureClaim(text: string, alg?: Algorithm, own: OwnNames = {}): Claim<Comparison> {
  const ownAlgorithms = new Map([...(alg ? [["alg", alg] as const] : []), ...(own.algorithms ?? [])]);
  const ownMeasures = own.measures ?? new Map<string, ErrorMeasure>();
  const algorithms = new Map([...BUILT_IN_ALGORITHMS.map((each) => [each.name, each] as const), ...ownAlgorithms]);
  const measures = new Map(Object.entries(MEASURES));
  for (const [name, { measure }] of ownMeasures) measures.set(name, measure);

  const vocabulary = { ...own, algorithms: [...algorithms.keys()], measures: [...ownMeasures.keys()] };
  const links = parseConjecture(text, vocabulary);
  const mentioned = links
    .flatMap(({ left, right }) => [left, right])
    .flatMap((side) => [...namesIn(side, "measures"), ...namesIn(side, "costs"), ...namesIn(side, "means")]);
  refuseUnmentioned("--algorithm", ownAlgorithms, mentioned);
  refuseUnmentioned("--measure", ownMeasures, mentioned);

  const statements = new Statements(algorithms, measures);
  const parts = links.map((link) => statements.of(link));
  const domain = comparisonsOf(statements.runners, statements.blends);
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
    holds: (comparison) => all(parts.map((statement) => statement(comparison))),
    ignoresLabels: [...ownMeasures.values()].every(({ ignoresLabels }) => ignoresLabels === true),
  });
  wrapping(conjecture.holds, Object.fromEntries(ownMeasures));
  return ownMeasures.size > 0 ? conjecture : claimAbout([...algorithms.values()], conjecture);
}

function refuseUnmentioned(flag: string, named: ReadonlyMap<string, object>, mentioned: readonly string[]): void {
  for (const [name, item] of named) {
    if (mentioned.some((other) => named.get(other) === item)) continue;
    throw new InputError(`${flag} says what "${name}" stands for, and the conjecture does not mention ${name}`);
  }
}

/** The text of the conjecture that a stored counterexample refutes, if it is of one. */
export function storedConjecture({ claim: id, parameters }: StoredInput & { readonly claim: string }) {
  return id === CONJECTURE_ID ? z.object({ conjecture: z.string() }).safeParse(parameters).data?.conjecture : undefined;
}

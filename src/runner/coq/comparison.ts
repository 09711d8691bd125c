import { instanceToJson } from "../../formats/instance-json.ts";
import { everyWay } from "../../problem/choices/every-way.ts";
import type { Graph } from "../../problem/graphs/graph.ts";
import { type Instance, instanceOf, type OrderedInstance } from "../../problem/instance.ts";
import { exact } from "../../problem/numbers/arithmetic.ts";
import type { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { messageOf } from "../../support/errors.ts";
import { at, range } from "../../support/lists.ts";
import { type Answer, allRuns, type GivenRun, oneRun } from "./answers.ts";
import { allFinished, CoqFailure, type Toolchain } from "./toolchain.ts";

/** Where the definitions in Coq are compared with the TypeScript. */
export interface ComparisonScope {
  readonly description: string;
  /** Every weighting of each graph from its grid, in every order and under every tie-break. */
  readonly grids: readonly { readonly graph: Graph; readonly grid: readonly Rational[] }[];
  /** In every order and under every tie-break. */
  readonly instances: readonly Instance[];
  readonly runs: readonly GivenRun[];
}

/** A term of coq/Comparison.v, and the instances that it speaks of, in order. */
interface Question {
  readonly term: string;
  readonly cases: readonly { readonly instance: Instance; answers(): Answer[] }[];
}

const PREAMBLE = [
  "From Coq Require Import QArith_base List.",
  "From Wmst Require Import Definitions Comparison.",
  "Import ListNotations.",
  "Set Printing All.",
  "Set Printing Depth 100000000.",
];

/** Returns how many instances were compared, all of which agreed. */
export async function compare(coq: Toolchain, flags: readonly string[], scope: ComparisonScope, shares: number) {
  const questions = questionsOf(scope);
  const dealt = range(Math.min(shares, questions.length)).map((share) =>
    questions.filter((_, index) => index % shares === share),
  );
  await allFinished(
    dealt.map(async (own, share) => {
      const commands = [...PREAMBLE, ...own.map(({ term }) => `Eval vm_compute in ${term}.`)];
      compareRows(rowsIn(await coq.query("run the definitions", `Questions${share}`, flags, commands)), own);
    }),
  );
  return questions.reduce((count, { cases }) => count + cases.length, 0);
}

export function questionsOf({ grids, instances, runs }: ComparisonScope): Question[] {
  const inEveryWay = (instance: Instance) => ({ instance, answers: () => allRuns(instance) });
  return [
    ...grids.map(({ graph, grid }) => {
      const weightings = everyWay((pick) => range(2 * graph.edges.length).map(() => at(grid, pick(grid.length))));
      const cases = Array.from(weightings, (weights) => inEveryWay(instanceOf(graph, weights)));
      return { term: `on_grid ${graphTerm(graph)} ${weightsTerm(grid)}`, cases };
    }),
    ...instances.map((instance) => ({ term: `all_runs ${instanceTerm(instance)}`, cases: [inEveryWay(instance)] })),
    ...runs.map((run) => {
      const { instance, firstTree, favourites } = run;
      const lists = [firstTree, favourites, instance.order].map((edges) => `[${[...edges].join("; ")}]%nat`);
      return {
        term: `one_run ${instanceTerm(instance)} ${lists.join(" ")}`,
        cases: [{ instance, answers: () => oneRun(run) }],
      };
    }),
  ];
}

function graphTerm({ n, edges }: Graph): string {
  return `(Graph ${n} [${edges.map(([u, v]) => `(${u}, ${v})`).join("; ")}])%nat`;
}

function weightsTerm(weights: readonly Weight[]): string {
  return `[${weights
    .map(exact)
    .map(({ numerator, denominator }) => `${numerator} # ${denominator}`)
    .join("; ")}]%Q`;
}

function instanceTerm({ graph, predicted, actual }: Instance): string {
  return `(instance_of ${graphTerm(graph)} ${weightsTerm([...predicted, ...actual])})`;
}

/** Coq prints an array as [| 0x1; 0x2 | its default |]. */
function rowsIn(output: string): bigint[][] {
  return Array.from(
    output.matchAll(/\[\|([^|]*)\|[^|]*\|\]/g),
    ([, row]) => row?.match(/0x[\da-f]+/g)?.map(BigInt) ?? [],
  );
}

function compareRows(rows: readonly bigint[][], questions: readonly Question[]): void {
  let used = 0;
  const garbled = () => new CoqFailure("Coq's answers are unreadable", `${rows.length} rows do not fit the questions`);
  for (const { instance, answers } of questions.flatMap(({ cases }) => cases)) {
    for (const answer of answersOrFailure(instance, answers)) {
      const theirs = rows.slice(used, used + answer.rows.length);
      used += answer.rows.length;
      if (used > rows.length) throw garbled();
      // Putting the rows into words takes longer than all else, and most are the same as they stand.
      if (theirs.join(";") !== answer.rows.join(";")) compareAnswer(instance, answer, theirs);
    }
  }
  if (used < rows.length) throw garbled();
}

function answersOrFailure(instance: Instance, answers: () => Answer[]): Answer[] {
  try {
    return answers();
  } catch (error) {
    throw new CoqFailure(
      "the TypeScript failed in the comparison with Coq",
      `${messageOf(error)}\n${placeOf(instance)}`,
    );
  }
}

function compareAnswer(instance: Instance, { subject, rows, read }: Answer, theirs: readonly bigint[][]): void {
  const [inCoq, inTypeScript] = [new Set(read(theirs)), new Set(read(rows))];
  const only = (side: string, own: Set<string>, other: Set<string>) =>
    [...own]
      .filter((item) => !other.has(item))
      .slice(0, 1)
      .map((item) => `only ${side} has ${item}`);
  const differences = [...only("Coq", inCoq, inTypeScript), ...only("the TypeScript", inTypeScript, inCoq)];
  if (differences.length === 0) return;
  throw new CoqFailure(`Coq and the TypeScript differ on ${subject}`, [...differences, placeOf(instance)].join("\n"));
}

function placeOf(instance: Instance | OrderedInstance): string {
  const [predicted, actual] = [instance.predicted.map(exact), instance.actual.map(exact)];
  const order = "order" in instance ? instance.order : [...predicted.keys()];
  return `on the instance ${JSON.stringify(instanceToJson({ ...instance, predicted, actual, order }))}`;
}

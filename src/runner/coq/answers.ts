import { mergedExpectation } from "../../engines/steps/merged-expectation.ts";
import { stateKey } from "../../engines/tracing/state-key.ts";
import type { Reference } from "../../problem/algorithms/algorithm.ts";
import { ftp } from "../../problem/algorithms/ftp.ts";
import { gftp } from "../../problem/algorithms/gftp.ts";
import { rejectCautious } from "../../problem/algorithms/rejecting.ts";
import type { Choices } from "../../problem/choices/choices.ts";
import { everyWay } from "../../problem/choices/every-way.ts";
import { TieBreaks } from "../../problem/choices/tie-breaks.ts";
import type { EdgeSet } from "../../problem/graphs/edge-set.ts";
import type { Instance, OrderedInstance } from "../../problem/instance.ts";
import { opt, predictedCost, trueCost } from "../../problem/measures/costs.ts";
import { eta, eta2 } from "../../problem/measures/error-measures.ts";
import { minimumTreeCost } from "../../problem/measures/extrema.ts";
import { exact } from "../../problem/numbers/arithmetic.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { play } from "../../problem/runs/play.ts";
import { noNotes, Process, type RunState } from "../../problem/runs/process.ts";
import { at, range } from "../../support/lists.ts";

// What the TypeScript says, in the order and the encoding of coq/Comparison.v.

const ALGORITHMS: readonly Reference[] = [ftp, gftp, rejectCautious];
const WORD_BITS = 63;
const SET_BITS = 10;

export interface Answer {
  readonly subject: string;
  /** The rows that Coq should print. */
  readonly rows: readonly (readonly bigint[])[];
  /** Puts rows into words, each of which both sides must have. */
  read(rows: readonly (readonly bigint[])[]): string[];
}

/** One order of one instance, from a given first tree. A tie goes to the edge that comes first among the favourites. */
export interface GivenRun {
  readonly instance: OrderedInstance;
  readonly firstTree: EdgeSet;
  readonly favourites: readonly number[];
}

/** Covers every first tree, order and tie-break, on up to 10 edges. */
export function allRuns(instance: Instance): Answer[] {
  return [
    ...measures(instance),
    ...ALGORITHMS.map((algorithm) => moves(algorithm, instance)),
    ...[ftp, gftp].map((algorithm) =>
      fraction(`the mean of ${algorithm.name}`, mergedExpectation(algorithm, instance)),
    ),
  ];
}

/** On up to 63 edges. */
export function oneRun({ instance, firstTree, favourites }: GivenRun): Answer[] {
  const choices = new Preferring(firstTree, favourites);
  return [
    ...measures(instance),
    fraction("the predicted cost of the first tree", predictedCost(instance, firstTree)),
    ...ALGORITHMS.flatMap((algorithm): Answer[] => {
      const tree = play(algorithm, instance, instance.order, { choices });
      return [
        { subject: `the tree of ${algorithm.name}`, rows: [[setCode(tree)]], read: (rows) => rows.flat().map(setText) },
        fraction(`the cost of ${algorithm.name}`, trueCost(instance, tree)),
      ];
    }),
  ];
}

class Preferring extends TieBreaks {
  constructor(
    private readonly firstTree: EdgeSet,
    private readonly favourites: readonly unknown[],
  ) {
    super(() => 0);
  }

  override anyOf<Option>(options: readonly Option[]): Option {
    return at(
      options.toSorted((a, b) => this.favourites.indexOf(a) - this.favourites.indexOf(b)),
      0,
    );
  }

  override anyMinimumTree(): EdgeSet {
    return this.firstTree;
  }
}

function measures(instance: Instance): Answer[] {
  return [
    fraction("OPT", opt(instance)),
    fraction("OPT under the predictions", minimumTreeCost(instance.graph, instance.predicted)),
    fraction("η", eta(instance)),
    fraction("η₂", eta2(instance)),
  ];
}

function fraction(subject: string, value: Weight): Answer {
  const { numerator, denominator } = exact(value);
  const whole = (row: readonly bigint[]) => row.reduceRight((high, low) => (high << BigInt(WORD_BITS)) + low, 0n);
  return {
    subject,
    rows: [digits(BigInt(numerator)), digits(BigInt(denominator))],
    read: (rows) => [rows.map(whole).join("/")],
  };
}

function digits(whole: bigint): bigint[] {
  const higher = whole >> BigInt(WORD_BITS);
  return higher > 0n ? [BigInt.asUintN(WORD_BITS, whole), ...digits(higher)] : [whole];
}

/** Every step that the algorithm can take, from every state that it can reach. */
function moves(algorithm: Reference, instance: Instance): Answer {
  const process = new Process(algorithm, noNotes);
  const states = new Map<string, RunState<null>>();
  const reach = (step: (choices: Choices) => RunState<null>) =>
    Array.from(
      everyWay((pick) => step(new TieBreaks(pick))),
      (state) => {
        states.set(stateKey(state), state);
        return state;
      },
    );
  reach((choices) => process.begin(instance, choices));
  const codes = new Set<bigint>();
  // The loop also visits the states that it adds.
  for (const before of states.values()) {
    for (const edge of before.unseen) {
      for (const after of reach((choices) => process.arrive(instance, before, edge, choices))) {
        const sets = [before, after].flatMap(({ unseen, memory, accepted }) => [unseen, memory.tree, accepted]);
        codes.add(sets.reduce((code, set) => (code << BigInt(SET_BITS)) + setCode(set), 0n));
      }
    }
  }
  return { subject: `the steps of ${algorithm.name}`, rows: [[...codes]], read: (rows) => rows.flat().map(moveText) };
}

function moveText(code: bigint): string {
  const set = (place: number) => setText(BigInt.asUintN(SET_BITS, code >> BigInt(SET_BITS * place)));
  const position = (place: number) => `unseen ${set(place + 2)}, T ${set(place + 1)}, accepted ${set(place)}`;
  return `a step from (${position(3)}) to (${position(0)})`;
}

function setCode(edges: Iterable<number>): bigint {
  return Array.from(edges).reduce((code, edge) => code + (1n << BigInt(edge)), 0n);
}

function setText(code: bigint): string {
  return `{${range(code.toString(2).length).filter((edge) => (code >> BigInt(edge)) & 1n)}}`;
}

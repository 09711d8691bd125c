import { LinearForm } from "../../engines/tracing/linear-form.ts";
import type { Space } from "../../engines/tracing/space.ts";
import { formOf } from "../../engines/tracing/symbolic-weight.ts";
import type { Algorithm } from "../../problem/algorithms/algorithm.ts";
import type { Graph } from "../../problem/graphs/graph.ts";
import { factorial } from "../../problem/numbers/integers.ts";
import type { Rational } from "../../problem/numbers/rational.ts";
import { Undecided } from "../../support/errors.ts";
import { at, cached } from "../../support/lists.ts";
import { perJob } from "../../support/per-job.ts";
import { areSharedValuesIntact } from "../copying/allowed.ts";
import { CodeCopy } from "../copying/code-copy.ts";
import { Refusal, takeRefusal } from "../copying/refusal.ts";
import { numbersWorld, OWN_WORLD, type World } from "../copying/world.ts";
import type { Shown } from "../guard/fields.ts";
import { exactFloat } from "../guard/floats.ts";
import { definitionOf, installGlobalsOf } from "../guard/guarded.ts";
import { type RewrittenCopy, rewrittenCopyOf } from "../guard/rewritten-copies.ts";
import { weightKind } from "../guard/weight-kind.ts";
import { Misconduct } from "../isolation/call-user-code.ts";
import { Context } from "../plain-numbers/context.ts";
import { SymbolicNumber } from "../plain-numbers/symbolic-number.ts";
import type { Automaton } from "./automaton.ts";
import { extractAutomaton, type Subject } from "./extraction.ts";

/** With more edges, the ways to sort them are too many. */
export const MAX_AUTOMATON_EDGES = 7;

export interface AutomatonRequest {
  /** The only values that each weight will have, if they are few. Code on plain numbers then runs on those. */
  readonly grid?: readonly (readonly Rational[])[] | undefined;
  /** The fields of the class's object that states hold. They then merge only where those are equal. */
  readonly shown?: Shown | undefined;
  /** Whether it is for a proof, in which code on plain numbers runs rewritten, on all reals. */
  readonly isProof?: boolean | undefined;
}

const copiesByWorld = perJob(() => new Map<World, WeakMap<object, CodeCopy>>());
const automata = perJob(() => new WeakMap<object, WeakMap<Graph, Map<string, Automaton | Refusal>>>());

/** The algorithm's automaton on a graph, or why it has none. Within a job, the answer for one request never changes. */
export function automatonOf(algorithm: Algorithm, graph: Graph, request: AutomatonRequest = {}): Automaton | Refusal {
  const { shown } = request;
  const kind = weightKind(algorithm);
  const definition = definitionOf(algorithm);
  const grid = kind === "numbers" || (kind === "exact" && isSmall(request.grid, graph)) ? request.grid : undefined;
  const byGraph = cached(automata(), definition, () => new WeakMap());
  const known = cached(byGraph, graph, () => new Map<string, Automaton | Refusal>());
  const rewritten = kind === "numbers" && !grid && request.isProof ? rewrittenCopyOf(definition) : undefined;
  if (kind !== "exact" && !grid && !rewritten) return new Refusal("needs the value of each weight");
  return cached(known, `${JSON.stringify(shown)} ${grid?.join(";")}`, () => {
    if (graph.edges.length > MAX_AUTOMATON_EDGES) return new Refusal(`runs on more than ${MAX_AUTOMATON_EDGES} edges`);
    installGlobalsOf(definition);
    if (rewritten) return overTheReals({ definition, graph, shown }, rewritten);
    const handOver = kind === "numbers" ? exactFloat : (value: Rational) => Object.freeze(value.scale(1));
    const weights: Subject["weights"] = (space) =>
      grid ? onGrid(space, grid, handOver) : (index) => space.variables[index];
    return extracted(
      { definition, original: { definition, inputs: OWN_WORLD }, graph, weights, shown, isOnGrid: grid !== undefined },
      OWN_WORLD,
    );
  });
}

function overTheReals(subject: Pick<Subject, "definition" | "graph" | "shown">, rewritten: () => RewrittenCopy) {
  const notes = { usesFloats: true, mayRound: false };
  const weights: Subject["weights"] = (space) => {
    const numbers = space.variables.map((variable) => new SymbolicNumber(variable, true));
    return (index) => numbers[index];
  };
  try {
    const { definition, realm } = rewritten();
    const original = { definition, inputs: realm };
    const automaton = new Context(notes).enter(() => extracted({ ...subject, original, weights }, numbersWorld()));
    return automaton instanceof Refusal ? automaton : { ...automaton, notes };
  } catch (error) {
    // The replayed runs will meet it too, if it lies on a path that is possible.
    if (error instanceof Undecided) return new Refusal(`cannot be traced: ${error.message}`);
    throw error;
  }
}

/** Whether the predictions have fewer weightings on the grid than they have orders. */
function isSmall(grid: AutomatonRequest["grid"], { edges }: Graph): boolean {
  return grid !== undefined && at(grid, 0).length ** edges.length < factorial(edges.length) / 2n;
}

function extracted(subject: Omit<Subject, "copy">, world: World): Automaton | Refusal {
  const copies = cached(copiesByWorld(), world, () => new WeakMap());
  const copy = copies.get(subject.definition) ?? new CodeCopy(world);
  // Work that is cut short may leave the copy half made.
  copies.delete(subject.definition);
  try {
    const automaton = extractAutomaton({ ...subject, copy });
    copies.set(subject.definition, copy);
    // Last, so that it also finds what the runs left there.
    return areSharedValuesIntact()
      ? automaton
      : new Refusal("runs where a built-in object or a class of wmst was changed");
  } catch (error) {
    if (error instanceof Misconduct) return new Refusal(`failed while it was traced: ${error.message}`);
    if (error instanceof Refusal) return error;
    throw error;
  } finally {
    takeRefusal();
  }
}

/** Gives each variable each of its values in turn, by asking whether it is at most this one, or the next. */
function onGrid(
  space: Space,
  grid: readonly (readonly Rational[])[],
  handOver: (value: Rational) => unknown,
): (variable: number) => unknown {
  const options = grid.map((values, variable) =>
    values
      .toSorted((a, b) => a.cmp(b))
      .map((value) => ({
        given: handOver(value),
        isAtMost: space.atom(LinearForm.constant(value).minus(formOf(at(space.variables, variable))), false),
      })),
  );
  return (variable) => {
    const values = at(options, variable);
    let index = 0;
    for (; index < values.length - 1; index++) {
      const { isAtMost } = at(values, index);
      if (typeof isAtMost === "boolean" ? isAtMost : space.decide(isAtMost)) break;
    }
    return at(values, index).given;
  };
}

import type { Pick } from "../problem/choices/tie-breaks.ts";
import type { Rational } from "../problem/numbers/rational.ts";

/**
 * Small inputs with parallel edges, as a place to search. They stand for what is left of a large graph once its
 * accepted edges are contracted, so a local search on them finds failures that no sample of large graphs would.
 */
export interface Gadgets<Input> {
  /** Whether a failure on one is a counterexample. Otherwise it is only a lead, which has to be lifted. */
  readonly areInScope: boolean;
  /** Each is a search from a fresh start. */
  readonly climbs: readonly Climb<Input>[];
  /** The size of every prediction error in a gadget. */
  readonly error: Rational;
  /** Roughly how many microseconds one run takes. */
  readonly effort: number;
  neighbour(gadget: Input, pick: Pick): Input;
  /** A simple input with one copy of the gadget, to try code on that cannot take parallel edges. Costly claims have none. */
  attached?(gadget: Input): Input;
  /** For each way to lift the gadget, simple inputs with ever more copies of it. */
  lifts(gadget: Input): readonly Iterable<Input>[];
}

export interface Climb<Input> {
  readonly steps: number;
  start(pick: Pick): Input;
}

/** The same gadgets, in another form. */
export function convertedGadgets<From, To>(
  gadgets: Gadgets<From>,
  to: (gadget: From) => To,
  from: (gadget: To) => From,
): Gadgets<To> {
  const { climbs, neighbour, attached, lifts, ...rest } = gadgets;
  function* each(series: Iterable<From>) {
    for (const lifted of series) yield to(lifted);
  }
  return {
    ...rest,
    climbs: climbs.map(({ steps, start }) => ({ steps, start: (pick) => to(start(pick)) })),
    neighbour: (gadget, pick) => to(neighbour(from(gadget), pick)),
    ...(attached && { attached: (gadget: To) => to(attached(from(gadget))) }),
    lifts: (gadget) => lifts(from(gadget)).map(each),
  };
}

import type { Arbitrary } from "fast-check";
import type { RunChoices } from "../problem/choices/choices.ts";
import type { Symmetry } from "../problem/graphs/symmetries.ts";
import type { OrderedInstance } from "../problem/instance.ts";
import type { Rational } from "../problem/numbers/rational.ts";
import type { Weight } from "../problem/numbers/weight.ts";
import type { Recorder } from "../problem/runs/trace.ts";
import type { Gadgets } from "./gadgets.ts";
import type { Settings } from "./settings.ts";

/**
 * What a claim ranges over, and the one thing that engines know about generators. An input has a discrete shape, such
 * as a graph, and a list of positive weights. The model says what happens on an input, and what the claim sees of it.
 */
export interface Domain<Subject, Shape = unknown, State = unknown> {
  readonly inputs: Inputs<Shape>;
  /** Whether the model treats all labellings alike, as a reference algorithm with all of its tie-breaks does. */
  readonly ignoresLabels: boolean;
  /** Names the algorithms that the model runs, and their source, so that stored results cannot outlive a change. */
  readonly fingerprint?: string | undefined;
  /** The same code runs on rational and on symbolic weights. */
  model(shape: Shape, weights: readonly Weight[], recorder?: Recorder): Model<Subject, State>;
}

/**
 * A machine whose states are plain data. Engines merge equal states, so a model must keep nothing outside of them. Any
 * method may compare weights, and may throw an `AlgorithmFault`.
 */
export interface Model<Subject, State = unknown> {
  /** The first state, or undefined if the weights are out of range. */
  start(choices: RunChoices): State | undefined;
  /** The state after one more step, or undefined at the end. A model that does all in `start` leaves it out. */
  next?(state: State, choices: RunChoices): State | undefined;
  /** What claims see in this state, or undefined if they say nothing here. */
  subject(state: State): Subject | undefined;
}

export interface Input<Shape = unknown> {
  readonly shape: Shape;
  readonly weights: readonly Rational[];
  /** Answers `nextArrival`. It is empty where the model does not ask. */
  readonly order: readonly number[];
}

/** The inputs of a domain, as each engine needs them. Where an engine cannot apply, the method says why. */
export interface Inputs<Shape = unknown> {
  sample(settings: Settings): Sampling<Shape> | Inapplicable;
  /** With `ignoresLabels`, regions may leave out renamed copies of a shape, and may list symmetries. */
  enumerate(engine: "exhaustive" | "symbolic", settings: Settings, ignoresLabels: boolean): Scope<Shape> | Inapplicable;
  /** Valid inputs one step simpler than this one, boldest first. Every chain of such steps ends. */
  simpler(input: Input<Shape>): Iterable<Input<Shape>>;
  /** Roughly how many microseconds a run on the input takes, where that grows faster than the square of its size. */
  effort?(input: Input<Shape>): number;
  /** The part of a stored counterexample that the input is read back from. */
  store(input: Input<Shape>): StoredInput;
  restore(stored: StoredInput): Input<Shape>;
}

export interface Inapplicable {
  readonly inapplicable: string;
}

export interface Sampling<Shape = unknown> {
  /** The scope in words, such as "graphs up to 40 vertices". */
  readonly description: string;
  readonly samples: number;
  /** The only weights that are drawn, where the settings list them. */
  readonly values?: readonly Rational[] | undefined;
  readonly arbitrary: Arbitrary<Input<Shape>>;
  /** Known hard inputs, which take the place of the first samples, under the default tie-breaks. */
  readonly examples?: readonly Input<Shape>[] | undefined;
  /** Where to search besides, if the settings allow parallel edges. */
  readonly gadgets?: Gadgets<Input<Shape>> | undefined;
}

export interface Scope<Shape = unknown> {
  /** Says all that is covered, and no more. */
  readonly description: string;
  /** Smallest first. */
  readonly regions: readonly Region<Shape>[];
}

/** One shape, with all of its weights. */
export interface Region<Shape = unknown> {
  /** Identifies the region within its scope, such as a graph6 string. */
  readonly name: string;
  /** The name of the graph that the scope counts, where this region is one of its labellings. */
  readonly labellingOf?: string | undefined;
  readonly shape: Shape;
  /** For each weight, the values that the exhaustive engine gives it. The symbolic engine makes it a variable. */
  readonly grid: readonly (readonly Rational[])[];
  /** How many edges arrive, in any order. It is 0 where the order plays no part. */
  readonly arrivals: number;
  /** Where the weights are a graph's ŵ and then its w, and symmetric cases may be skipped: that graph's symmetries. */
  readonly symmetries?: readonly Symmetry[] | undefined;
  /** Into how many units of work to split the region. */
  readonly parts: number;
  /** Whether the model merges the runs of users' algorithms, if the space of its symbolic weights lets it. */
  readonly mergesRuns?: boolean | undefined;
  /** What the user should know before the work starts, such as why it is slow. */
  readonly note?: string | undefined;
  /** Roughly how many microseconds the exhaustive engine takes for each weighting that it does not skip. */
  readonly effort?: number | undefined;
}

export type Json = string | number | boolean | null | readonly Json[] | { readonly [field: string]: Json };

export interface StoredInput {
  readonly instance?: OrderedInstance | undefined;
  /** Whatever else the input consists of, such as a family's k and ℓ. */
  readonly parameters?: Json | undefined;
}

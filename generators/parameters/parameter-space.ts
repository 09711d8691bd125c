import type { Input } from "../../src/claims/domain.ts";
import type { Profile } from "../../src/claims/settings.ts";
import type { Rational } from "../../src/problem/numbers/rational.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { at } from "../../src/support/lists.ts";

/** A whole number that sets the structure of a family's member, such as ℓ. */
export interface IntegerParameter {
  /** How scopes write it. The default is its name. */
  readonly symbol?: string;
  readonly from: number;
  /** The last value that each profile covers. */
  readonly upTo: Readonly<Record<Profile, number>>;
  /** How far samples go, outside the quick profile. The default is as far as the profile covers. */
  readonly sampledUpTo?: number;
}

export type Values<Name extends string, Value> = Readonly<Record<Name, Value>>;

/** The members of a family: some integers, which make an input's shape, and some positive reals, its weights. */
export interface ParameterSpace<Integer extends string, Real extends string> {
  /** Begins each scope, as in "G_{k,ℓ} with every first tree". */
  readonly family: string;
  readonly integers: Values<Integer, IntegerParameter>;
  readonly reals?: {
    /** The exhaustive engine's values for each, simplest first. */
    readonly grid: Values<Real, readonly Rational[]>;
    /** The range in words, such as "k > 0 and 0 < δ < 1". */
    readonly range: string;
    /** The same range in code, where it is not all positive reals. */
    isInRange?(parameters: NoInfer<Values<Integer, number>> & Values<Real, Weight>): boolean;
    /** Set this where a claim multiplies two reals, which no linear proof can cover. */
    readonly nonLinear?: boolean;
  };
}

export type AnySpace = ParameterSpace<string, string>;
export type Integers = Values<string, number>;
export type Member = Input<Integers>;

export function realGrids({ reals }: AnySpace): [name: string, grid: readonly Rational[]][] {
  return Object.entries(reals?.grid ?? {});
}

export function namedReals<Kind extends Weight>(space: AnySpace, weights: readonly Kind[]): Values<string, Kind> {
  return Object.fromEntries(realGrids(space).map(([name], position) => [name, at(weights, position)]));
}

export function isInRange(
  space: AnySpace,
  { shape, weights }: { readonly shape: Integers; readonly weights: readonly Weight[] },
): boolean {
  return space.reals?.isInRange?.({ ...shape, ...namedReals(space, weights) } as never) ?? true;
}

export function lastSampled({ upTo, sampledUpTo = 0 }: IntegerParameter, profile: Profile): number {
  return profile === "quick" ? upTo.quick : Math.max(upTo[profile], sampledUpTo);
}

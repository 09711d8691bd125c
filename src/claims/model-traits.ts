import type { Domain, Region } from "./domain.ts";

/**
 * What is known of a model. It goes by the function and not by the domain, so that a user's `{ ...domain, model }`, which
 * keeps the inputs and their regions, inherits none of it.
 */
export interface Traits {
  /** Where runs merge, the model of a user's algorithm takes steps, and its states are others than on real weights. */
  readonly merges?: boolean;
  /** Its one state is a mean, at the end of its range that `tieDirection` chooses. */
  readonly isMean?: boolean;
}

const known = new WeakMap<object, Traits>();

export function traitsOf({ model }: Domain<unknown>): Traits {
  return known.get(model) ?? {};
}

export function withTraits<Built extends Domain<unknown>>(domain: Built, traits: Traits): Built {
  known.set(domain.model, { ...traitsOf(domain), ...traits });
  return domain;
}

/** The region as this domain may take it. */
export function regionFor(domain: Domain<unknown>, region: Region): Region {
  return region.mergesRuns && !traitsOf(domain).merges ? { ...region, mergesRuns: false } : region;
}

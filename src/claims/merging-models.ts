import type { Domain, Region } from "./domain.ts";

// Where runs merge, the model of a user's algorithm takes steps, and its states are others than on real weights. A domain
// that a user built around it may rely on either, so only a model that is marked here is let merge.

const marked = new WeakSet<object>();

/** Marks the domain's model. One that is built around an inner domain is marked only if that is. */
export function mergingLike<Built extends Domain<unknown>>(domain: Built, inner?: Domain<unknown>): Built {
  if (!inner || marked.has(inner.model)) marked.add(domain.model);
  return domain;
}

/** The region as this domain may take it. */
export function regionFor(domain: Domain<unknown>, region: Region): Region {
  return region.mergesRuns && !marked.has(domain.model) ? { ...region, mergesRuns: false } : region;
}

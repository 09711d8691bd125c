import type { ScopeLimits } from "../../generators/inputs/scope-limits.ts";
import type { Domain, Profile } from "../../src/index.ts";

const SAMPLES: Readonly<Record<Profile, number>> = { quick: 2, default: 4, deep: 10 };

/** For a family whose members are costly. The other engines cover its whole range, so samples only cross-check them. */
export function withFewSamples<Subject, Shape, State>(
  domain: Domain<Subject, Shape, State>,
): Domain<Subject, Shape, State> {
  const { inputs } = domain;
  const sample: typeof inputs.sample = (settings) =>
    inputs.sample({ ...settings, samples: settings.samples ?? SAMPLES[settings.profile] });
  return { ...domain, inputs: { ...inputs, sample } };
}

const TRIANGLE = { vertices: 3 };

/**
 * For a claim that shares its runs with no other: by default it covers the graphs with up to so many edges, parallel
 * ones too, and only the deep profile spends the time that K₄ takes.
 */
export function withSmallDefaults(limits: ScopeLimits, edges: number): ScopeLimits {
  const { random } = limits.quick;
  const small = { exhaustive: [{ ...TRIANGLE, grid: 2 }], symbolic: TRIANGLE };
  return {
    quick: { ...small, random: { ...random, vertices: 4, edges: 4 }, multigraphEdges: 2 },
    default: { ...small, random, symbolic: { vertices: edges, edges }, multigraphEdges: edges },
    deep: limits.default,
  };
}

import type { Arbitrary } from "fast-check";
import type { Profile } from "../../src/claims/settings.ts";
import type { OrderedInstance } from "../../src/problem/instance.ts";
import { readOnly } from "../../src/support/read-only.ts";

/** Connected graphs up to a size. */
export interface GraphLimit {
  readonly vertices: number;
  readonly edges?: number;
}

/** How far each engine goes on instances, in one profile. */
export interface ProfileLimits {
  readonly random: GraphLimit & { readonly samples: number };
  /** A graph takes the weights 1…`grid` of the first entry that it fits. */
  readonly exhaustive: readonly (GraphLimit & { readonly grid: number })[];
  readonly symbolic: GraphLimit;
  /** The most edges of a graph with parallel edges, where one of the paper's claims lists those unasked. */
  readonly multigraphEdges?: number;
}

export interface InstanceGenerator {
  readonly arbitrary: Arbitrary<OrderedInstance>;
  /** The scope in words, such as "grids up to 5 × 5". */
  readonly description: string;
  /** Which instances the claim is about, if not all. Samples and shrinking both stay among them. */
  readonly where?: ((instance: OrderedInstance) => boolean) | undefined;
}

/** How far each engine goes on instances, in each profile. */
export interface ScopeLimits extends Readonly<Record<Profile, ProfileLimits>> {
  /** Takes the place of the built-in samples and scopes. */
  readonly generator?: InstanceGenerator;
}

const TO_4_VERTICES = { vertices: 4, grid: 3 };

/** For models whose states merge, and claims that cost little on each state. */
export const standardLimits: ScopeLimits = readOnly({
  quick: { random: { vertices: 12, samples: 30 }, exhaustive: [{ vertices: 3, grid: 3 }], symbolic: { vertices: 3 } },
  default: {
    random: { vertices: 40, edges: 300, samples: 200 },
    exhaustive: [TO_4_VERTICES],
    symbolic: { vertices: 4 },
  },
  deep: {
    random: { vertices: 40, samples: 3000 },
    exhaustive: [TO_4_VERTICES, { vertices: 5, grid: 2 }],
    symbolic: { vertices: 4 },
  },
});

/** As `standardLimits`, with proofs on 5 vertices in `deep`, for claims on which those take only minutes. */
export const deepProofLimits: ScopeLimits = readOnly({
  ...standardLimits,
  deep: { ...standardLimits.deep, symbolic: { vertices: 5 } },
});

/** For models that keep a second spanning tree beside the run: their states are too many past 7 edges. */
export const twoTreeLimits: ScopeLimits = readOnly({
  ...standardLimits,
  deep: { ...standardLimits.deep, exhaustive: [TO_4_VERTICES, { vertices: 5, edges: 7, grid: 2 }] },
});

/** As `standardLimits`, with samples small enough for claims that list all orders, subsets or trees. */
export const smallSampleLimits: ScopeLimits = readOnly({
  quick: { ...standardLimits.quick, random: { vertices: 5, edges: 6, samples: 20 } },
  default: { ...standardLimits.default, random: { vertices: 7, edges: 8, samples: 100 } },
  deep: { ...standardLimits.deep, random: { vertices: 9, edges: 11, samples: 500 } },
});

/** For users' algorithms, whose state is hidden in a closure: no two orders merge, and each run starts afresh. */
export const replayLimits: ScopeLimits = readOnly({
  quick: standardLimits.quick,
  default: {
    ...standardLimits.default,
    random: { vertices: 40, samples: 200 },
    exhaustive: [
      { vertices: 4, edges: 4, grid: 3 },
      { vertices: 4, grid: 2 },
    ],
  },
  deep: {
    ...standardLimits.deep,
    exhaustive: [
      { vertices: 4, edges: 5, grid: 3 },
      { vertices: 5, edges: 6, grid: 2 },
    ],
  },
});

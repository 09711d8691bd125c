import { type ScopeLimits, standardLimits } from "../../generators/inputs/scope-limits.ts";

const { quick, default: usual } = standardLimits;

/** w′ is made of nested maxima, which make every case costly: samples are smaller, and no grid goes past 4 vertices. */
export const clippedLimits: ScopeLimits = {
  quick: { ...quick, random: { vertices: 6, samples: 20 } },
  default: { ...usual, random: { vertices: 10, samples: 100 } },
  deep: { ...usual, random: { vertices: 20, samples: 1000 } },
};

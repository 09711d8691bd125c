import { type Moment, type ScopeLimits, statesOf } from "../../generators/index.ts";
import { twoTreeLimits } from "../../generators/inputs/scope-limits.ts";
import { type BlameNotes, blame, type Domain, gftp } from "../../src/index.ts";

export type BlameMoment = Moment<BlameNotes>;

/** Few runs on small graphs pair a rejected edge, so the quick profile takes more samples than usual. */
const limits: ScopeLimits = {
  ...twoTreeLimits,
  quick: { ...twoTreeLimits.quick, random: { vertices: 8, samples: 100 } },
};

/** Every moment of GFtP with the T′ and β of Theorem 9, for every optimal tree and every choice of partners. */
export const blameMoments: Domain<BlameMoment> = statesOf(gftp, blame, limits);

export const anotherPartner = {
  "an edge is paired with another": ({ notes }: BlameMoment) =>
    notes.pairings.some(({ edge, partner }) => partner !== edge),
};

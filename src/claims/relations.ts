export const RELATIONS = ["same", "no-worse", "no-worse-expected"] as const;

/** How a new algorithm should stand to an old one. */
export type Relation = (typeof RELATIONS)[number];

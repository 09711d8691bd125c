import type { ParamFlags } from "../options.ts";
/** What `wmst generate` can write, and the flags that each kind takes. */
export const KINDS = {
  book: { about: "G_{k,ℓ} of Theorem 5, or with δ < 1 that of Theorem 8", flags: ["--k", "--l", "--delta"] },
  underpredicted: { about: "the triangle of §2.5 on which FtP and GFtP lose almost η₁", flags: ["--k"] },
  triangle: {
    about: "what Theorem 1's adversary plays against an algorithm",
    flags: ["--k", "--big-k", "--algorithm", "--param"],
  },
  fan: {
    about: "what Theorem 6's adversary plays against an algorithm",
    flags: ["--k", "--l", "--algorithm", "--param"],
  },
  random: {
    about: "a seeded random instance",
    flags: ["--vertices", "--edges", "--weights", "--predictions", "--seed"],
  },
};

export type Kind = keyof typeof KINDS;

export interface GenerateFlags extends ParamFlags {
  readonly k?: string;
  readonly l?: number;
  readonly delta?: string;
  readonly bigK?: string;
  readonly algorithm?: string;
  readonly vertices?: number;
  readonly edges?: number;
  readonly weights?: string;
  readonly predictions?: string;
  readonly seed?: number;
}

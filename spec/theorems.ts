/**
 * The claims that a theorem of coq/Theorems.v proves. Nothing but a reader can tell that the two say the same, so when a
 * claim's statement changes, change its theorem too, or take it off this list.
 */
export const PROVED_IN_COQ: readonly string[] = [
  "opt-minimal",
  "eta2-unbounded",
  "eta-monotone",
  "eta-lipschitz",
  "valid-tree",
  "consistency",
  "ftp-upper-bound",
  "gftp-cost-bound",
  "gftp-upper-bound",
  "ftp-lower-bound",
  "gftp-lower-bound",
  "general-lower-bound",
  "general-lower-bound-ratio",
  "ftp-random-order",
  "gftp-random-order-lower",
  "bijection-lemma",
  "gftp-cycle-order",
  "harmonic-bound",
  "gftp-rejection-persists",
  "gftp-random-order-upper",
  "gftp-random-order-tight",
  "reject-cautious-upper-bound",
];

/** The theorem behind one of the package's own claims. A user's claim has none, even if its id is the same. */
export function theoremOf(id: string): string | undefined {
  return PROVED_IN_COQ.includes(id) ? id.replaceAll("-", "_") : undefined;
}

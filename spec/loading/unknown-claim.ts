import type { Claim } from "../../src/claims/claim.ts";
import { gftp } from "../../src/problem/algorithms/gftp.ts";
import { InputError } from "../../src/support/errors.ts";
import { likelyName } from "../../src/support/likely-name.ts";
import { listed, quoted } from "../../src/support/printable.ts";
import { algorithmClaims } from "../algorithm/algorithm-claims.ts";

/** The error for an id that none of the claims has, with what was probably meant. */
export function unknownClaim(typed: string, claims: readonly Claim[]): InputError {
  const flags = flagsThatGive(typed);
  if (flags) return new InputError(`${quoted(typed)} is a claim about an algorithm, and needs ${flags}`);
  const meant = likelyIds(typed, claims);
  const guess = meant.length === 0 ? "." : `; did you mean ${meant.length > 1 ? "one of " : ""}${listed(meant)}?`;
  return new InputError(`there is no claim ${quoted(typed)}${guess} \`wmst list\` shows them all`);
}

function flagsThatGive(id: string): string | undefined {
  const gives = (as?: "ftp" | "gftp") => algorithmClaims(gftp, { as }).some((claim) => claim.id === id);
  if (gives()) return "--algorithm";
  const choices = (["ftp", "gftp"] as const).filter(gives).map((as) => `--as ${as}`);
  return choices.length > 0 ? `--algorithm with ${choices.join(" or ")}` : undefined;
}

/** By a place in the paper, such as "Theorem 4", or by a slip of the hand, or by a part of the id. */
function likelyIds(typed: string, claims: readonly Claim[]): string[] {
  const plain = (text: string) => text.toLowerCase().replace(/[\s_-]/g, "");
  const cited = claims.filter(({ source }) => source.split(",").some((place) => plain(place) === plain(typed)));
  if (cited.length > 0) return cited.map(({ id }) => id);
  const ids = claims.map(({ id }) => id);
  const mistyped = likelyName(typed, ids);
  return mistyped ? [mistyped] : ids.filter((id) => plain(id).includes(plain(typed)));
}

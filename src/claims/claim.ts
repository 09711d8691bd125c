import { InputError } from "../support/errors.ts";
import { refuseSurplus } from "../support/surplus-arguments.ts";
import type { Domain } from "./domain.ts";
import { type Formula, fact } from "./formula.ts";

/** Something that must happen at least once for a pass to mean anything. Give a formula if it compares weights. */
// The method form lets claims about different subjects share one list.
export type Witness<Subject> = { test(subject: Subject): boolean | Formula }["test"];

export interface ClaimDefinition<Subject> {
  readonly id: string;
  /** Where the claim comes from, such as "Lemma 1". */
  readonly source: string;
  readonly statement: string;
  readonly forAll: Domain<Subject>;
  holds(subject: Subject): Formula;
  /** The claim is `vacuous` unless each of these is seen. */
  readonly witnesses?: Readonly<Record<string, Witness<NoInfer<Subject>>>>;
  /** Set to "refuted" for a statement that is known to be false, such as an erratum. */
  readonly expected?: "holds" | "refuted";
  /**
   * A promise that renaming vertices and edges changes nothing that the claim says. Engines then skip symmetric cases.
   */
  readonly ignoresLabels?: boolean;
}

/** A claim as `claim` makes it, with every default filled in. */
export type Claim<Subject = unknown> = Required<ClaimDefinition<Subject>>;

/** Makes a claim: for every subject of the domain `forAll`, the formula from `holds` is true. */
export function claim<Subject>(definition: ClaimDefinition<Subject>): Claim<Subject> {
  if (arguments.length > 1) refuseSurplus("claim", 1, arguments, "for two, write [claim({ … }), claim({ … })]");
  const { id, witnesses = {}, expected = "holds", ignoresLabels = false } = definition;
  // Ids name files, in corpora and certificates.
  if (typeof id !== "string" || !/^[a-z0-9][a-z0-9._-]*$/i.test(id)) {
    throw new InputError(
      `a claim's id is made of letters, digits, ".", "_" and "-", which ${JSON.stringify(id)} is not`,
    );
  }
  return { ...definition, witnesses, expected, ignoresLabels };
}

export function witnessFormula<Subject>(name: string, witness: Witness<Subject>, subject: Subject): Formula {
  const seen = witness(subject);
  return typeof seen === "boolean" ? fact(seen, name) : seen;
}

import type { Project } from "./build.ts";
import { CoqFailure, type Toolchain } from "./toolchain.ts";

const THEOREM_MODULES = ["Theorems", "SanityChecks"];

/** Facts of Coq's own library that between them use every axiom behind its real numbers. */
const FACTS_ABOUT_REALS = ["Coq.Reals.Raxioms.completeness", "Coq.Reals.Rpower.ln_lt_2"];

export interface Assumptions {
  /** Every theorem that was checked. */
  readonly theorems: readonly string[];
  readonly axioms: readonly string[];
}

/**
 * Makes sure that no theorem rests on more than the real numbers do. Coq lists admitted proofs, axioms and checks that
 * were switched off alike. Both lists come from one session, in which one name cannot stand for two things.
 */
export async function checkAssumptions(
  coq: Toolchain,
  project: Project,
  needed: readonly string[],
): Promise<Assumptions> {
  const stated = THEOREM_MODULES.flatMap(
    (module) => project.sources.get(`${module}.v`)?.match(/(?<=^Theorem )\w+/gm) ?? [],
  );
  const theorems = [...new Set([...stated, ...needed])];
  const output = await coq.query("check the theorems' assumptions", "Assumptions", project.flags, [
    `From Wmst Require Import ${THEOREM_MODULES.join(" ")}.`,
    "Set Printing Width 10000.",
    ...printAssumptions("reals", FACTS_ABOUT_REALS),
    ...printAssumptions("theorems", theorems),
  ]);
  const [allowed, used, ...surplus] = output
    .split(/^Axioms:$/m)
    .slice(1)
    .map(entriesOf);
  if (!allowed || !used || surplus.length > 0) throw new CoqFailure("Coq's list of assumptions is unreadable", output);
  const unproved = used.filter((entry) => !allowed.includes(entry));
  if (unproved.length > 0) {
    throw new CoqFailure(`the proofs assume ${unproved.map(nameOf).join(", ")}`, unproved.join("\n"));
  }
  return { theorems, axioms: used.map(nameOf) };
}

/** All at once, since Coq would otherwise go through the proofs that they share once for each. */
function printAssumptions(name: string, facts: readonly string[]): string[] {
  return [`Definition ${name} := (${facts.map((fact) => `@${fact}`).join(", ")}).`, `Print Assumptions ${name}.`];
}

/** An entry starts at the margin, and goes on over the indented lines. */
function entriesOf(list: string): string[] {
  return list
    .trim()
    .split(/\n(?=\S)/)
    .map((entry) => entry.replace(/\s+/g, " "));
}

function nameOf(entry: string): string {
  return entry.replace(/ .*/, "");
}

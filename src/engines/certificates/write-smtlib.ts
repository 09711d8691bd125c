import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { InputError, messageOf } from "../../support/errors.ts";
import { writeAtomically } from "../../support/write-atomically.ts";
import { Goals } from "../tracing/goal.ts";
import { Space } from "../tracing/space.ts";
import { ProofReader } from "./decode-proof.ts";
import type { ProofBundle } from "./proof-bundle.ts";
import { toSmtlib } from "./smtlib.ts";
import type { StoredProof } from "./stored-proof.ts";

const TITLE = "wmst obligation";
const SCRIPT_NAME = /^\d{6,}\.(un)?sat\.smt2$/;

/**
 * Replaces the scripts in a folder with one for each obligation, in a subfolder for each claim. Claims proved together
 * share the first one's.
 */
export function writeSmtlib(directory: string, { groups }: ProofBundle): void {
  removeScripts(directory);
  for (const { proved, units } of groups) {
    const counts = new Map<string, number>();
    for (const unit of units as readonly StoredProof[]) {
      const space = new Space(unit.variables);
      const reader = new ProofReader(unit, space, new Goals(space));
      const lemmas = unit.lemmas.map(([premises, goal]) => [premises, goal, null] as const);
      for (const [conditions, goal, refutedClaim] of [...lemmas, ...(unit.others ?? [])]) {
        const folder = refutedClaim ?? proved[0];
        if (folder === undefined) continue;
        const number = (counts.get(folder) ?? 0) + 1;
        counts.set(folder, number);
        const status = refutedClaim === null ? "unsat" : "sat";
        const title = `${TITLE}, version 1: ${refutedClaim ?? proved.join(", ")} on ${JSON.stringify(unit.region)}`;
        const script = toSmtlib(
          space,
          { conditions: reader.atoms(conditions), goal: reader.goal(goal) },
          status,
          title,
        );
        writeAtomically(join(directory, folder, `${String(number).padStart(6, "0")}.${status}.smt2`), script);
      }
    }
  }
}

/** An earlier run's scripts would vouch for code that has changed. Only those with our name and title are removed. */
function removeScripts(directory: string): void {
  if (!existsSync(directory)) return;
  try {
    for (const entry of readdirSync(directory, { withFileTypes: true }).filter((each) => each.isDirectory())) {
      const folder = join(directory, entry.name);
      for (const name of readdirSync(folder).filter((each) => SCRIPT_NAME.test(each))) {
        if (readFileSync(join(folder, name), "utf8").startsWith(`; ${TITLE},`)) rmSync(join(folder, name));
      }
    }
  } catch (error) {
    throw new InputError(`cannot replace the scripts in ${directory}: ${messageOf(error)}`);
  }
}

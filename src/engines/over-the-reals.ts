import { Undecided } from "../support/errors.ts";
import type { Engine, Unit } from "./engine.ts";

/** What a unit of a proof has learnt of code that is written for floats. */
export interface FloatNotes {
  /** Whether such code ran, on real numbers. Only floats can be replayed on it. */
  usesFloats: boolean;
  /** Whether some path rests on a value that floats might have rounded. */
  mayRound: boolean;
  undecided?: string;
}

let notes: FloatNotes | undefined;

/** Undefined outside of a proof, or of one path that a search follows. The other engines run code only as it was written. */
export function floatNotes(): FloatNotes | undefined {
  return notes;
}

/** For work that was done earlier, and that this unit relies on. */
export function addFloatNotes(earlier: FloatNotes | undefined): void {
  if (!notes || !earlier) return;
  notes.usesFloats ||= earlier.usesFloats;
  notes.mayRound ||= earlier.mayRound;
}

/** Leaves the unit undecided, even if a claim catches the exception. */
export function giveUpProof(reason: string): never {
  if (notes) notes.undecided ??= reason;
  throw new Undecided(reason);
}

/** Does the work so that code on plain numbers runs on unknowns, as in a proof. */
export function notingFloats<Result>(work: () => Result): FloatNotes & { readonly result: Result } {
  const [outer, own] = [notes, { usesFloats: false, mayRound: false }];
  notes = own;
  try {
    const result = work();
    return { ...own, result };
  } finally {
    notes = outer;
  }
}

/** The engine, allowed to run code on real numbers in place of floats. Its findings say where that may matter. */
export function overTheReals(engine: Engine): Engine {
  const noting = (unit: Unit): Unit => ({
    ...unit,
    run() {
      const { result, mayRound, undecided } = notingFloats(() => unit.run());
      const added = { ...(mayRound && { mayRound }), ...(undecided !== undefined && { undecided }) };
      return { ...result, findings: result.findings.map((finding) => ({ ...finding, ...added })) };
    },
  });
  return {
    name: engine.name,
    plan(...request) {
      const plan = engine.plan(...request);
      return "inapplicable" in plan ? plan : { ...plan, units: plan.units.map(noting) };
    },
  };
}

import type { Claim } from "../claims/claim.ts";
import type { Counterexample } from "../engines/counterexample.ts";
import { shrink } from "../engines/shrink.ts";
import { type Case, replay } from "../engines/walk.ts";
import { describeStall, patiently } from "../user-code/isolation/time-limit.ts";
import { supervised } from "../user-code/isolation/watch-user-code.ts";
import { pack } from "./transport.ts";

/** Runs work that may call users' code. */
export type Guard = <Result>(work: () => Result) => Result;

/** Turns the failures that engines find into counterexamples. */
export class Confirmer {
  /** Waiting out a hang takes seconds, and several claims and engines tend to end at the same input. */
  private readonly hangs = new Set<string>();

  /** The first of the cases that fails again, in exact arithmetic. */
  confirm(claim: Claim, found: Case, guard: Guard, shrinking: boolean): Counterexample | undefined {
    for (const candidate of shrinking ? [guard(() => shrink(claim, found)), found] : [found]) {
      const again = () => guard(() => replay(claim, candidate));
      const counterexample = again();
      // Clearing up after one runaway call can stall the next, harmless one, but not a third.
      if (counterexample?.violation.fault === describeStall("memory") && !(again() && again())) continue;
      if (counterexample && this.isGenuine(claim, candidate, counterexample)) return counterexample;
    }
    return undefined;
  }

  /** A hang is found under a short time limit, which a busy machine could also meet. */
  private isGenuine(claim: Claim, found: Case, { violation, instance, parameters }: Counterexample): boolean {
    const input = pack([instance, parameters]);
    if (violation.fault !== describeStall("time") || this.hangs.has(input)) return true;
    const hangs = supervised(patiently, () => replay(claim, found)) !== undefined;
    if (hangs) this.hangs.add(input);
    return hangs;
  }
}

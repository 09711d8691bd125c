import type { Claim } from "../claims/claim.ts";
import type { Counterexample } from "../engines/counterexample.ts";
import { type ListedScope, shrink } from "../engines/shrink.ts";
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

  constructor(private readonly scope: ListedScope) {}

  /** The shrunk case if it fails again in exact arithmetic, or else the case as it was found, if that does. */
  confirm(claim: Claim, found: Case, guard: Guard, shrinking: boolean): Counterexample | undefined {
    try {
      const shrunk = shrinking && guard(() => shrink(claim, found, this.scope));
      const counterexample = shrunk && this.replayed(claim, shrunk, guard);
      if (counterexample) return counterexample;
    } catch {
      // Whatever went wrong with the shrunk case, the one that was found still stands.
    }
    return this.replayed(claim, found, guard);
  }

  private replayed(claim: Claim, candidate: Case, guard: Guard): Counterexample | undefined {
    const again = () => guard(() => replay(claim, candidate));
    const counterexample = again();
    // Clearing up after one runaway call can stall the next, harmless one, but not a third.
    if (counterexample?.violation.fault === describeStall("memory") && !(again() && again())) return undefined;
    return counterexample && this.isGenuine(claim, candidate, counterexample) ? counterexample : undefined;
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

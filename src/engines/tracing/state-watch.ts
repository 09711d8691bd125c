import { Undecided } from "../../support/errors.ts";
import { areStatesTrusted } from "../../support/trust.ts";
import { stateKey } from "./state-key.ts";

/** A state that an engine keeps, with the key that it had when it was made. */
export interface KeptState {
  readonly state: unknown;
  readonly key: string;
}

const CHANGED = "a state of the run was changed in place; a step must return new memory and notes";

/**
 * Runs code on a kept state. An engine takes every step from one state, and merges states by their keys, so a write to
 * one would leak one run into another, and hide runs that fail. A key covers all of a state, and so shows any write.
 */
export function readingState<Result>(kept: KeptState, read: () => Result): Result {
  if (areStatesTrusted()) return read();
  // While it waited, the state may have shared a part with one that was changed.
  checkKey(kept);
  try {
    return read();
  } finally {
    checkKey(kept);
  }
}

function checkKey({ state, key }: KeptState): void {
  if (stateKey(state) !== key) throw new Undecided(CHANGED);
}

import { Undecided } from "../../support/errors.ts";
import { stateKey } from "./state-key.ts";

/** A state that an engine keeps, with the key that it had when it was made. */
export interface KeptState {
  readonly state: unknown;
  readonly key: string;
}

const CHANGED =
  "a state of the run was changed in place; a step must return new memory and notes, and a claim only read them";

/**
 * An engine takes every step from one state, and merges states by their keys. Code that wrote to a state would leak one
 * run into another, and hide runs that fail. A copy shows that far sooner than a new key would, after each use.
 */
export class StateWatch {
  private readonly copy: unknown;

  constructor(readonly kept: KeptState) {
    this.copy = copyOf(kept.state);
  }

  /** For a state that has waited since its key was made. It may share parts with one that was changed meanwhile. */
  static resume(kept: KeptState): StateWatch {
    if (stateKey(kept.state) !== kept.key) throw new Undecided(CHANGED);
    return new StateWatch(kept);
  }

  /** Passes on a result that was worked out from the state, if the state is still as it was. */
  checked<Result>(result: Result): Result {
    if (!isLike(this.kept.state, this.copy)) throw new Undecided(CHANGED);
    return result;
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** A record's fields and values, in turn. */
class Fields {
  constructor(readonly entries: readonly unknown[]) {}
}

/** Whatever else a state may hold is immutable. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isRecord(value)) return value;
  const entries: unknown[] = [];
  for (const field in value) entries.push(field, copyOf(value[field]));
  return new Fields(entries);
}

function isLike(value: unknown, copy: unknown): boolean {
  if (Object.is(value, copy)) return true;
  if (Array.isArray(copy)) {
    return Array.isArray(value) && value.length === copy.length && value.every((item, at) => isLike(item, copy[at]));
  }
  if (!(copy instanceof Fields) || typeof value !== "object") return false;
  let at = 0;
  for (const field in value) {
    if (copy.entries[at++] !== field) return false;
    if (!isLike((value as Record<string, unknown>)[field], copy.entries[at++])) return false;
  }
  return at === copy.entries.length;
}

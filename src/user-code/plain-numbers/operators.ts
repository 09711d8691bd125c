import { types } from "node:util";
import { difference, isBelow, isEqual, negated, numeric, product, quotient, sum } from "./arithmetic.ts";
import { unmodelled } from "./context.ts";
import { isSymbolic, SymbolicNumber, termsOf } from "./symbolic-number.ts";

// Operands are typed as numbers to let the operators through. They are whatever the user's code holds.

const isPlain = (a: unknown, b: unknown) => !isSymbolic(a) && !isSymbolic(b);
const isNumeric = (value: unknown) => typeof value === "number" || isSymbolic(value);

/** `===` */
export function areIdentical(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  return !isPlain(a, b) && isNumeric(a) && isNumeric(b) && isEqual(numeric(a), numeric(b));
}

function areLooselyEqual(a: unknown, b: unknown): boolean {
  // biome-ignore lint/suspicious/noDoubleEquals: it is the operator that the user wrote
  if (isPlain(a, b)) return a == b;
  return a !== null && b !== null && isEqual(numeric(a), numeric(b));
}

/** The value, or 0 for a symbolic number that is 0 on this path. As an object it would otherwise always be truthy. */
export function settled<Value>(value: Value): Value | 0 {
  return isSymbolic(value) && isEqual(value, 0) ? 0 : value;
}

/**
 * The left side of `value || p[i] - q[j]`, where the keys may be missing. A comparator that breaks ties this way need
 * not fork on the tie. That takes working out the right side early, so it is done only if doing so runs no code.
 */
function tieBroken(value: unknown, p: unknown, i: string | undefined, q: unknown, j: string | undefined): unknown {
  const terms = isSymbolic(value) && termsOf(value);
  const tie = terms && terms.tie === 0 ? numberAt(p, i) - numberAt(q, j) : Number.NaN;
  return terms && tie !== 0 && Number.isFinite(tie)
    ? new SymbolicNumber(undefined, false, { ...terms, tie })
    : settled(value);
}

function numberAt(owner: unknown, key: string | undefined): number {
  const isReadable = typeof owner === "object" && owner !== null && !types.isProxy(owner);
  const value: unknown = key === undefined ? owner : isReadable && Object.getOwnPropertyDescriptor(owner, key)?.value;
  return typeof value === "number" ? value : Number.NaN;
}

/** For a place where a symbolic number would be treated as the object that it is. */
export function plain<Value>(value: Value, what: string): Value {
  return isSymbolic(value) ? unmodelled(what) : value;
}

/** What rewritten code calls in place of its operators. On all other values each does what the operator does. */
export const OPERATORS = {
  less: (a: number, b: number) => (isPlain(a, b) ? a < b : isBelow(numeric(a), numeric(b), true)),
  atMost: (a: number, b: number) => (isPlain(a, b) ? a <= b : isBelow(numeric(a), numeric(b), false)),
  greater: (a: number, b: number) => (isPlain(a, b) ? a > b : isBelow(numeric(b), numeric(a), true)),
  atLeast: (a: number, b: number) => (isPlain(a, b) ? a >= b : isBelow(numeric(b), numeric(a), false)),
  identical: areIdentical,
  notIdentical: (a: unknown, b: unknown) => !areIdentical(a, b),
  equal: areLooselyEqual,
  notEqual: (a: unknown, b: unknown) => !areLooselyEqual(a, b),
  plus: (a: number, b: number) => (isPlain(a, b) ? a + b : sum(numeric(a), numeric(b))),
  minus: (a: number, b: number) => (isPlain(a, b) ? a - b : difference(numeric(a), numeric(b))),
  times: (a: number, b: number) => (isPlain(a, b) ? a * b : product(numeric(a), numeric(b))),
  over: (a: number, b: number) => (isPlain(a, b) ? a / b : quotient(numeric(a), numeric(b))),
  negative: (a: number) => (isSymbolic(a) ? negated(a) : -a),
  positive: (a: number) => (isSymbolic(a) ? a : +a),
  typeOf: (value: unknown) => (isSymbolic(value) ? "number" : typeof value),
  settled,
  tieBroken,
  plain,
  /** Brackets that cannot be taken for a call of the line before. */
  group: (value: unknown) => value,

  /** `new` ignores a number that a constructor returns, and `Array` takes a lone number for a length. */
  made(value: unknown): unknown {
    if (Array.isArray(value) && value.length === 1) plain(value[0], "a list that is constructed from one weight");
    return plain(value, "a constructor that returns a weight");
  },

  /** The target of the compound assignment in hand. It is read back before any other code runs. */
  object: undefined as unknown,
  key: undefined as unknown,
  target(object: unknown, key?: unknown): unknown {
    OPERATORS.object = object;
    OPERATORS.key = key;
    return object;
  },

  /** Stands for the target of `||=` or `&&=`. */
  reference: (object: unknown, key: unknown, read: Access, write: Access) => ({
    get value() {
      return settled(read(object, key));
    },
    set value(value) {
      write(object, key, value);
    },
  }),
};

type Access = (object: unknown, key: unknown, value?: unknown) => unknown;

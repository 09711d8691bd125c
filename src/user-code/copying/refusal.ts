/** The copy of an algorithm did something that could hide state from its key. Its runs are then replayed, not merged. */
export class Refusal extends Error {}

let standing: Refusal | undefined;

/** `what` completes the sentence "The algorithm…". The refusal stands even if a `finally` swallows the exception. */
export function refuse(what: string): never {
  standing ??= new Refusal(what);
  throw standing;
}

/** Withdraws the first refusal since the last call, if there was one. */
export function takeRefusal(): Refusal | undefined {
  const refusal = standing;
  standing = undefined;
  return refusal;
}

const opaques = new WeakSet<object>();

/** Stands for a value that cannot be copied. Code may pass it around, but any look inside is refused. */
export function opaque(value: object, what: string): object {
  const target = typeof value === "function" ? class {} : Array.isArray(value) ? [] : {};
  const standIn = new Proxy(target, new Proxy({}, { get: () => () => refuse(what) }));
  opaques.add(standIn);
  return standIn;
}

export function isOpaque(value: unknown): boolean {
  return opaques.has(value as object);
}

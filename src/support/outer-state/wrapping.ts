/** Users' code and objects, by what messages call them. */
export type Parts = Readonly<Record<string, unknown>>;

export interface Wrapped {
  readonly parts: Parts;
  /** Whether each run of it goes from start to end, as an algorithm's with no `choices` does. Engines take any other step by step. */
  readonly runsWhole: boolean;
}

const known = new WeakMap<object, Wrapped>();

/** Notes what one of our functions or objects calls, since a search for users' code does not look into ours. */
export function wrapping<Wrapper extends object>(wrapper: Wrapper, parts: Parts, runsWhole = false): Wrapper {
  const others = Object.entries(parts).filter(([, part]) => part !== wrapper);
  known.set(wrapper, { parts: { ...known.get(wrapper)?.parts, ...Object.fromEntries(others) }, runsWhole });
  return wrapper;
}

export function wrappedBy(wrapper: object): Wrapped | undefined {
  return known.get(wrapper);
}

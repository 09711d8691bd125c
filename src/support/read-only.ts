/**
 * Closes a constant that all of a program's claims share, with the plain objects and lists inside it. A write to a field
 * throws even in sloppy-mode code, where one to a frozen object would be dropped in silence.
 */
export function readOnly<Shared extends object>(shared: Shared): Shared {
  if (!Object.isExtensible(shared)) return shared;
  for (const [field, value] of Object.entries(shared)) {
    if (isPlain(value)) readOnly(value);
    const refuse = () => {
      throw new TypeError(`"${field}" is read only, since all claims share it; make a copy, as in { ...it, ${field} }`);
    };
    Object.defineProperty(shared, field, { get: () => value, set: refuse });
  }
  return Object.freeze(shared);
}

function isPlain(value: unknown): value is object {
  return Array.isArray(value) || (Object(value) === value && Object.getPrototypeOf(value) === Object.prototype);
}

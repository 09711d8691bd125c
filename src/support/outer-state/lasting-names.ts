// Code can ask whether a part of a state is some object that it knows already, such as a constant or an edge of the graph.
// So a state's key must say which of those each part is, besides what it holds.

/** Such as a graph, its list of edges, and their pairs of ends. */
const SHAPE_DEPTH = 3;

let constants: ReadonlyMap<object, string> | undefined;
const shapeParts = new WeakMap<object, string>();

/** Does work in which users' code makes states, and knows these constants. No two may have one name. */
export function withConstants<Result>(names: ReadonlyMap<object, string> | undefined, work: () => Result): Result {
  const outer = constants;
  constants = names;
  try {
    return work();
  } finally {
    constants = outer;
  }
}

/** Names the parts of the shape that a model is about to be given. */
export function nameShape(part: unknown, name = "shape", depth = 1): void {
  if (typeof part !== "object" || part === null) return;
  shapeParts.set(part, name);
  if (depth < SHAPE_DEPTH)
    for (const [key, inner] of Object.entries(part)) nameShape(inner, `${name} ${key}`, depth + 1);
}

/** Whether users' code makes the states, and so may put into them what it can tell apart. */
export function areObjectsNamed(): boolean {
  return constants !== undefined;
}

export function lastingName(object: object): string | undefined {
  return constants?.get(object) ?? shapeParts.get(object);
}

import { closureVariables } from "./inspector.ts";
import { type Reachable, usesOf } from "./reachable.ts";

/**
 * A variable that the writer's code changes, and that code of the reader's alone reads. A helper with a cache, which both
 * call, is none. The text shows it even where runs rarely write to it.
 */
export function sharedVariable(writer: Reachable, reader: Reachable): string | undefined {
  const own = [...reader.functions.keys()].filter((code) => !writer.functions.has(code));
  const read = new Set(own.flatMap((code) => [...usesOf(code).read]));
  const changes = (code: object, name: string, value: unknown) =>
    usesOf(code).changed.has(name) && Object.is(closureVariables(code, [name])?.get(name), value);
  const writers = [...writer.functions.keys()];
  return reader.variables.find(
    ({ name, value }) => read.has(name) && writers.some((code) => changes(code, name, value)),
  )?.place;
}

let listener: (() => void) | undefined;

/** An algorithm's guard calls this whenever the algorithm has begun, or has decided on an edge. */
export function reportStep(): void {
  if (listener) betweenSteps(undefined, listener);
}

/** Does the work, and calls `look` in the middle of each run that it plays whole. */
export function betweenSteps(look: (() => void) | undefined, work: () => unknown): void {
  const outer = listener;
  listener = look;
  try {
    work();
  } finally {
    listener = outer;
  }
}

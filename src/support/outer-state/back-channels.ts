import { types } from "node:util";
import { textOf } from "../function-text.ts";
import { closureVariables } from "./inspector.ts";
import { type Found, type Reachable, usesOf } from "./reachable.ts";

/**
 * A variable that the writer's code changes, and that code of the reader's alone reads. A helper with a cache, which both
 * call, is none. The text shows it even where runs rarely write to it.
 */
export function sharedVariable(writer: Reachable, reader: Reachable): string | undefined {
  const own = [...reader.functions.keys()].filter((code) => !writer.functions.has(code));
  const read = new Set(own.flatMap((code) => [...usesOf(code).read]));
  const writers = [...writer.functions.keys()];
  return reader.variables.find(
    ({ name, value }) => read.has(name) && writers.some((code) => changes(code, name, value)),
  )?.place;
}

/**
 * What both reach, and the writer's text gives it a way to change. Names are all that this goes by, so it is no ground for
 * an objection. But a write may be too rare for any sample, and be undone before the run ends.
 */
export function placesInDoubt(writer: Reachable, reader: Reachable, isRead = (_: Found) => true): Found[] {
  const writers = [...writer.functions.keys()];
  const variables = reader.variables.filter(({ name, place, value }) => {
    const isShared = writer.variables.some((each) => each.place === place && Object.is(each.value, value));
    if (name.startsWith("#")) return isShared;
    const setsGlobal = (code: object) => usesOf(code).changed.has(`.${name}`) && /\bglobal/.test(textOf(code));
    return writers.some((code) => changes(code, name, value) || setsGlobal(code));
  });
  const objects = [...reader.objects].filter(([object, { place }]) => {
    const hasEntries = types.isMap(object) || types.isSet(object);
    if (!writer.objects.has(object) || (Object.isFrozen(object) && !hasEntries)) return false;
    const [last = ""] = /(^|\.)[\w$]+(?=(\[.*\])?$)/.exec(place) ?? [];
    const isCollection = hasEntries || Array.isArray(object) || types.isTypedArray(object);
    if (isCollection && writer.names.readWhole.has(last)) return true;
    // Only its own methods reach it as `this`.
    const sets = (code: object, key: string) =>
      usesOf(code).changed.has(`.${key}`) && (reader.functions.has(code) || !textOf(code).includes(`this.${key}`));
    return writers.some((code) => usesOf(code).changed.has(last) || Object.keys(object).some((key) => sets(code, key)));
  });
  return [...variables, ...objects.map(([, found]) => found)].filter((each) => isRead(each) && !each.isInPackage);
}

function changes(code: object, name: string, value: unknown): boolean {
  return usesOf(code).changed.has(name) && Object.is(closureVariables(code, [name])?.get(name), value);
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

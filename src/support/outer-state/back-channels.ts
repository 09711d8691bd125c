import type { NameUses } from "./name-uses.ts";
import { type Reachable, usesOf } from "./reachable.ts";

/**
 * A variable or a field that the writer's code changes, and that code of the reader's alone reads. It goes by their text,
 * since a list that each run fills and empties again shows no change. A helper with a cache, which both call, is none.
 */
export function backChannel(writer: Reachable, reader: Reachable): string | undefined {
  const changed = namesIn([...writer.functions.keys()], "changed");
  const own = [...reader.functions.keys()].filter((code) => !writer.functions.has(code));
  const [read, readWhole] = [namesIn(own, "read"), namesIn(own, "readWhole")];
  const variable = reader.variables.find(({ name }) => read.has(name) && changed.has(name));
  if (variable) return variable.place;
  for (const [object, { place, isInPackage }] of reader.objects) {
    if (isInPackage || Object.isFrozen(object)) continue;
    const isReadWhole = typeof object !== "function" && readWhole.has(/\.?[\w$]+$/.exec(place)?.[0] ?? "");
    const isChannel = (name: string) =>
      name.startsWith(".") && Object.hasOwn(object, name.slice(1)) && (isReadWhole || read.has(name));
    const field = [...changed].find(isChannel);
    if (field) return place + field;
  }
  return undefined;
}

function namesIn(functions: readonly object[], use: keyof NameUses): Set<string> {
  return new Set(functions.flatMap((code) => [...usesOf(code)[use]]));
}

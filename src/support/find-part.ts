import { types } from "node:util";

/** The value itself if it is wanted, or else a wanted value inside it, however deep in objects, lists, Sets and Maps. */
export function findPart<Part>(value: unknown, isWanted: (part: unknown) => part is Part): Part | undefined {
  const parts = new Set([value]);
  for (const part of parts) {
    if (isWanted(part)) return part;
    if (typeof part !== "object" || part === null) continue;
    for (const inner of [...(types.isSet(part) || types.isMap(part) ? part : []), ...Object.values(part)])
      parts.add(inner);
  }
  return undefined;
}

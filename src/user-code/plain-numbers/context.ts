import type { FloatNotes } from "../../engines/over-the-reals.ts";
import { Undecided } from "../../support/errors.ts";
import { framesOf, originalPlace, type Position } from "../locations.ts";

/** Whom rewritten code is working for: one run on symbolic weights, or the loading of a module. */
export class Context {
  /** Why nothing may be concluded. It outlives the exception, which the code might catch. */
  problem: string | undefined;

  /** `notes` are left out while a module loads. There are no weights then, so built-ins may do as they like. */
  constructor(readonly notes?: FloatNotes) {}

  /** Goes around every call into rewritten code. */
  enter<Result>(action: () => Result): Result {
    const outer = context;
    context = this;
    try {
      const result = action();
      if (this.problem === undefined) return result;
    } catch (error) {
      if (this.problem === undefined) throw error;
    } finally {
      context = outer;
    }
    throw new Undecided(this.problem);
  }
}

export let context = new Context();

/** Notes that the path depends on a value that floats might have rounded. */
export function noteRounding(): void {
  if (context.notes) context.notes.mayRound = true;
}

interface RewrittenFile {
  readonly name: string;
  /** From the code that runs back to what the user wrote. They are made only when a place is asked for. */
  sourceMaps(): readonly (string | undefined)[];
}

const files = new Map<string, RewrittenFile>();

/** Returns the name that the file's stack frames should carry. */
export function registerRewritten(file: RewrittenFile): string {
  const place = `/rewritten-${files.size}`;
  files.set(place, file);
  return place;
}

/** Gives up on the proof. The reason names the line, and if that is in a package, the user's line that led there. */
export function unmodelled(what: string): never {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 100;
  const frames = framesOf(new Error());
  Error.stackTraceLimit = limit;
  const places = frames.flatMap((frame) => {
    const file = files.get(frame.place);
    return file ? [{ file, frame }] : [];
  });
  const shown = new Set([places[0], places.find(({ file }) => !file.name.startsWith("node_modules/"))]);
  const lines = [...shown].flatMap((place) =>
    place ? `${place.file.name}:${place.file.sourceMaps().reduce<Position>(originalPlace, place.frame).line}` : [],
  );
  context.problem ??= `not modelled for plain numbers: ${what}${lines.length > 0 ? ` (${lines.join(", from ")})` : ""}`;
  throw new Undecided(context.problem);
}

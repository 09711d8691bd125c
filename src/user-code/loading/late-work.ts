import { createHook } from "node:async_hooks";
import { callersOf } from "../../support/callers.ts";
import { addAssumption } from "../../support/caveats.ts";
import { TimerWait } from "../isolation/timers.ts";

/** Printing and compiling leave callbacks of their own, which run none of the program. */
const HOUSEKEEPING =
  /^node:internal\/(console|streams\/writable|process\/warning|bootstrap)|node_modules[\\/]esbuild[\\/]/;

/**
 * The work that a program starts at import and does not await, as to read its settings. It may change anything, and a
 * caller that does not wait for it gets another program. So it is known by its callbacks, and not by its effects.
 */
export class LateWork {
  private readonly started = new Map<number, object>();
  private hasEntryEnded = false;
  private hasRunLate = false;

  /** `owns` says whether a place in a stack trace is in the program's code. */
  constructor(private readonly owns: (place: string) => boolean) {}

  /** From here on, a caller may use the program. */
  entryEnded(): void {
    this.hasEntryEnded = true;
  }

  /** Imports the program, gives such work time to finish, and has the scope say so. */
  async after<Loaded>(label: string, load: () => Promise<Loaded>): Promise<Loaded> {
    const init = (id: number, _kind: string, _trigger: number, resource: object) => {
      const callers = this.hasEntryEnded ? [] : callersOf(init);
      if (callers.some(this.owns) && !callers.some((each) => HOUSEKEEPING.test(each))) this.started.set(id, resource);
    };
    const before = (id: number) => {
      this.hasRunLate ||= this.hasEntryEnded && this.started.has(id);
    };
    const hook = createHook({ init, before }).enable();
    try {
      const loaded = await load();
      if (this.started.size > 0) await new TimerWait().settle();
      if (this.hasRunLate) addAssumption(`callers wait for the work that ${label} starts at import`);
      if ([...this.started.values()].some(isLiveTimer))
        addAssumption(`the timers that ${label} sets at import throw no error and change no answer`);
      return loaded;
    } finally {
      hook.disable();
      this.started.clear();
    }
  }
}

/** Node has no public way to ask. */
function isLiveTimer(resource: object): boolean {
  return "hasRef" in resource && "_destroyed" in resource && !resource._destroyed;
}

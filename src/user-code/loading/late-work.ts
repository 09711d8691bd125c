import { addAssumption, standingCaveats } from "../../support/caveats.ts";
import { OuterState } from "../../support/outer-state/outer-state.ts";
import type { Parts } from "../../support/outer-state/wrapping.ts";
import { Globals } from "../isolation/globals.ts";
import { TimerWait } from "../isolation/timers.ts";

const WAITING = "callers wait until";

const imports: { readonly label: string; readonly state: OuterState; readonly globals: Globals | undefined }[] = [];

let isWatching = false;

/** One worker looks for such work, and tells the other processes. */
export function watchLateWork(): void {
  isWatching = true;
}

/** Call it as soon as an import has ended. */
export function noteImported(label: string, exports: Parts): void {
  if (isWatching) imports.push({ label, state: new OuterState(exports), globals: Globals.current });
}

/** A module may start work and not await it, as to read its settings. A caller that does not wait then gets another program. */
export function noteLateWork(): void {
  for (const { label, state, globals } of imports.splice(0)) {
    globals?.install();
    for (const { place } of state.changes(true).slice(0, 1)) addAssumption(`${WAITING} ${label} has set ${place}`);
  }
  Globals.goHome();
}

/** For a module that this process has loaded, after a worker did. */
export async function awaitLateWork(): Promise<void> {
  if (standingCaveats().assumptions.some((each) => each.startsWith(WAITING))) await new TimerWait().settle();
}

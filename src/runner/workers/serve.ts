import { writeSync } from "node:fs";
import { suspectEverything } from "../../user-code/isolation/call-user-code.ts";
import { THROWN_LATE, TimerWait } from "../../user-code/isolation/timers.ts";
import { LAST_WORDS, type LastWords, startWatchdog } from "../../user-code/isolation/watchdog.ts";
import { describeError } from "../catching-claim.ts";
import type { JobLoader } from "../job.ts";
import { pack, unpack } from "../transport.ts";
import { Responder } from "./responder.ts";

const TICK_MS = 100;
const MAX_LOADING_MS = 60_000;

/** Makes this process a worker, until its parent kills it. */
export function serve(load: JobLoader["load"]): void {
  const send = process.send?.bind(process);
  // Users' code must not be able to answer for us by accident.
  process.send = undefined;
  const responder = new Responder(load);
  startWatchdog(responder.turn);
  setInterval(() => responder.tick(), TICK_MS).unref();
  const loading = setTimeout(die, MAX_LOADING_MS, "it never finished loading").unref();
  // Both, since a listener of the user's own would keep a rejection from becoming an exception.
  for (const event of ["uncaughtException", "unhandledRejection"]) {
    process.on(event, (error) => die(`${THROWN_LATE}: ${describeError(error)}`));
  }
  process.on("beforeExit", () => TimerWait.isSettling || die("it waits for something that never happens"));
  process.on("message", async (text: string) => {
    // Without the channel, a promise that nothing can settle empties the event loop.
    process.channel?.unref();
    const reply = await responder.respond(unpack(text), (notice) => send?.(pack(notice)));
    process.channel?.ref();
    clearTimeout(loading);
    send?.(pack(reply));
  });
}

function die(crash: string): void {
  suspectEverything(false);
  try {
    writeSync(LAST_WORDS, JSON.stringify({ crash } satisfies LastWords));
  } finally {
    process.kill(process.pid, "SIGKILL");
  }
}

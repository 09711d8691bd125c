import { printable } from "../../src/support/printable.ts";
import type { Terminal } from "../terminal.ts";

const CLEAR_LINE = "\r\x1b[K";
/** Where standard error is a log, a line is added at most this often. */
const LOG_MS = 10_000;

/** Runs work that says what it is at: on one redrawn line of a screen, or now and then in a log. */
export async function withStatusLine<Result>(
  terminal: Terminal,
  work: (show: (activity: string) => void) => Promise<Result>,
): Promise<Result> {
  const started = Date.now();
  let logged = started;
  const show = (activity: string) => {
    const line = printable(`${Math.floor((Date.now() - started) / 1000)} s, ${activity}`);
    if (terminal.interactive) terminal.err(CLEAR_LINE + line.slice(0, (terminal.columns ?? 80) - 1));
    else if (Date.now() - logged >= LOG_MS) {
      logged = Date.now();
      terminal.err(`${line}\n`);
    }
  };
  try {
    return await work(show);
  } finally {
    if (terminal.interactive) terminal.err(CLEAR_LINE);
  }
}

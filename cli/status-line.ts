import { printable } from "../src/support/printable.ts";
import type { Terminal } from "./terminal.ts";

const CLEAR_LINE = "\r\x1b[K";

/** Says what some work is at: on one redrawn line of a screen, or now and then in a log. */
export class StatusLine {
  private logged = Date.now();
  private isDrawn = false;

  /** Where standard error is a log, a line is added at most once in `logMs`. */
  constructor(
    private readonly terminal: Terminal,
    private readonly logMs = 10_000,
  ) {}

  show(line: () => string): void {
    const { interactive, columns = 80 } = this.terminal;
    if (interactive) this.terminal.err(CLEAR_LINE + line().slice(0, columns - 1));
    else if (Date.now() - this.logged >= this.logMs) {
      this.logged = Date.now();
      this.terminal.err(`${line()}\n`);
    }
    this.isDrawn = interactive;
  }

  clear(): void {
    if (this.isDrawn) this.terminal.err(CLEAR_LINE);
    this.isDrawn = false;
  }
}

/** Runs work that says what it is at, after the time that it has taken. */
export function withStatusLine<Result>(
  terminal: Terminal,
  work: (show: (activity: string) => void) => Promise<Result>,
): Promise<Result> {
  const [line, started] = [new StatusLine(terminal), Date.now()];
  const show = (activity: string) =>
    line.show(() => printable(`${Math.floor((Date.now() - started) / 1000)} s, ${activity}`));
  return work(show).finally(() => line.clear());
}

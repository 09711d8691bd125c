import { effortOf, type ScheduledUnit } from "../../src/runner/schedule.ts";
import { duration } from "../../src/runner/size.ts";
import { TimeLeft } from "../../src/runner/time-left.ts";
import { counted } from "../../src/support/printable.ts";
import { StatusLine } from "../status-line.ts";
import type { Terminal } from "../terminal.ts";

/** In microseconds on one core. */
const LONG_RUN = 20e6;
const REDRAW_MS = 200;
/** Where standard error is a log, a line is added this often. */
const LOG_MS = 30_000;

/** Tells the size of a long run before it starts, and the time left while it goes on. */
export class Progress {
  private readonly started = Date.now();
  private readonly isLong: boolean;
  private readonly timer = setInterval(() => this.show(), REDRAW_MS).unref();
  private shown = this.started;
  private readonly line: StatusLine;
  private readonly left: TimeLeft;

  /** `deadline` is when the run will be stopped, as `Date.now` counts. */
  constructor(
    private readonly terminal: Terminal,
    private readonly pending: () => readonly ScheduledUnit[],
    workers: number,
    private readonly deadline = Number.POSITIVE_INFINITY,
  ) {
    const units = pending();
    this.line = new StatusLine(terminal, LOG_MS);
    this.left = new TimeLeft(pending, workers);
    this.isLong = effortOf(units) >= LONG_RUN;
    const size = `${counted(units.length, "unit")} of work, roughly ${duration(effortOf(units) / workers)}`;
    if (this.isLong) this.note(`${size} on ${counted(workers, "core")}`);
  }

  advance(unit: ScheduledUnit, milliseconds: number): void {
    this.left.record(unit, 1000 * milliseconds);
    this.show();
  }

  /** For what should not wait until the end of a long run. */
  news(text: string): void {
    if (this.isLong) this.note(text);
  }

  end(): void {
    clearInterval(this.timer);
    this.line.clear();
  }

  private note(text: string): void {
    this.line.clear();
    this.terminal.err(`note: ${text}\n`);
  }

  private show(): void {
    const now = Date.now();
    if (now - this.shown < REDRAW_MS) return;
    this.shown = now;
    this.line.show(() => this.lineAt(now));
  }

  /** Units differ a millionfold in size, so their count says nothing of how far a run is. The share is one of time. */
  private lineAt(now: number): string {
    const [elapsed, allowed] = [1000 * (now - this.started), 1000 * Math.max(0, this.deadline - now)];
    const left = this.left.after(elapsed);
    const stops = allowed < (left ?? Number.POSITIVE_INFINITY) ? `; stopping in ${duration(allowed)}` : "";
    if (left === undefined)
      return `${duration(elapsed)} so far, longer than estimated, with ${counted(this.pending().length, "unit")} left${stops}`;
    return `about ${Math.floor((100 * elapsed) / (elapsed + left))}% after ${duration(elapsed)}, and ${duration(left)} to go${stops}`;
  }
}

import { effortOf, type ScheduledUnit } from "../../src/runner/schedule.ts";
import { duration } from "../../src/runner/size.ts";
import { counted } from "../../src/support/printable.ts";
import type { Terminal } from "../terminal.ts";

/** In microseconds on one core. */
const LONG_RUN = 20e6;
const REDRAW_MS = 200;
/** Where standard error is a log, a line is added this often. */
const LOG_MS = 30_000;
const CLEAR_LINE = "\r\x1b[K";

/** Tells the size of a long run before it starts, and the time left while it goes on. */
export class Progress {
  private readonly started = Date.now();
  private readonly isLong: boolean;
  private readonly timer = setInterval(() => this.show(), REDRAW_MS).unref();
  private shown = this.started;
  private drawn = false;
  private finished = 0;
  private done = 0;
  private left: number;

  constructor(
    private readonly terminal: Terminal,
    private readonly units: readonly ScheduledUnit[],
    private readonly workers: number,
  ) {
    this.left = effortOf(units);
    this.isLong = this.left >= LONG_RUN;
    const size = `${counted(units.length, "unit")} of work, roughly ${duration(this.left / workers)}`;
    if (this.isLong) this.note(`${size} on ${counted(workers, "core")}`);
  }

  advance({ effort }: ScheduledUnit, skipped: boolean): void {
    this.finished++;
    this.left -= effort;
    if (!skipped) this.done += effort;
    this.show();
  }

  /** For what should not wait until the end of a long run. */
  news(text: string): void {
    if (this.isLong) this.note(text);
  }

  end(): void {
    clearInterval(this.timer);
    this.clear();
  }

  private note(text: string): void {
    this.clear();
    this.terminal.err(`note: ${text}\n`);
  }

  private clear(): void {
    if (this.drawn) this.terminal.err(CLEAR_LINE);
    this.drawn = false;
  }

  private show(): void {
    const { interactive } = this.terminal;
    const now = Date.now();
    if (now - this.shown < (interactive ? REDRAW_MS : LOG_MS)) return;
    this.shown = now;
    // The plans' estimates give way to the measured pace, as work gets done.
    const trust = 1e6 * this.workers;
    const pace = (1000 * (now - this.started) + trust / this.workers) / (this.done + trust);
    const percent = Math.floor((100 * this.done) / (this.done + this.left || 1));
    const line = `${percent}%, ${this.finished} of ${this.units.length} units, about ${duration(this.left * pace)} left`;
    this.terminal.err(interactive ? CLEAR_LINE + line : `${line}\n`);
    this.drawn = interactive;
  }
}

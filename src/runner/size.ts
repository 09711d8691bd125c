import { InputError } from "../support/errors.ts";
import { effortOf, type ScheduledUnit, type Shard } from "./schedule.ts";

const HOUR = 3600e6;
/** For one process, in microseconds on one core. */
const MAX_EFFORT = 1000 * HOUR;
export const MAX_SHARDS = 10_000;

const UNITS = [
  ["years", 365 * 24 * HOUR],
  ["days", 24 * HOUR],
  ["h", HOUR],
  ["min", 60e6],
] as const;

/** A rough time, from microseconds. */
export function duration(microseconds: number): string {
  const [name, size] = UNITS.find(([, unit]) => microseconds >= 2 * unit) ?? ["s", 1e6];
  return `${Math.ceil(microseconds / size).toLocaleString("en-US")} ${name}`;
}

/** Refuses work that one process would never finish. */
export function refuseHopeless(units: readonly ScheduledUnit[], shard?: Shard): void {
  const effort = effortOf(units);
  if (effort <= MAX_EFFORT * (shard?.count ?? 1)) return;
  const shards = Math.ceil(effort / MAX_EFFORT);
  const split =
    shards <= Math.min(MAX_SHARDS, units.length) ? `It would fit as ${shards} shards (--shard I/${shards}). ` : "";
  throw new InputError(
    `this job would take about ${duration(effort)} on one core, past the limit of ${MAX_EFFORT / HOUR} hours for a ` +
      `process. ${split}--max-vertices 4 with --weights 1..3 takes minutes at most, and --engine random takes larger graphs`,
  );
}

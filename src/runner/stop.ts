/** Why a run ended before its work did. */
export type Stop = "time" | "interrupt";

export const STOP_TEXT: Readonly<Record<Stop, string>> = {
  time: "the time ran out",
  interrupt: "the run was interrupted",
};

/** A longer wait would overflow the timer, which then fires at once. */
const MAX_MS = 2 ** 31 - 1;

export interface StopOptions {
  /** In seconds. */
  readonly time?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** Gives the work a promise that settles once it should stop. Without a time or a signal, there is none. */
export async function withStop<Result>(
  { time, signal }: StopOptions,
  work: (stop: Promise<Stop> | undefined) => Promise<Result>,
): Promise<Result> {
  if (time === undefined && !signal) return work(undefined);
  let timer: NodeJS.Timeout | undefined;
  const stop = new Promise<Stop>((resolve) => {
    if (time !== undefined) timer = setTimeout(resolve, Math.min(1000 * time, MAX_MS), "time");
    if (signal?.aborted) resolve("interrupt");
    signal?.addEventListener("abort", () => resolve("interrupt"), { once: true });
  });
  try {
    return await work(stop);
  } finally {
    clearTimeout(timer);
  }
}

/** npm passes on the signal that the terminal has already sent, so one Ctrl-C can arrive twice. */
const ECHO_MS = 500;

/** The first Ctrl-C asks the work to finish. After it, another ends the process as usual. */
export async function untilInterrupted<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const release = () => process.off("SIGINT", abort);
  function abort() {
    controller.abort();
    setTimeout(release, ECHO_MS).unref();
  }
  process.on("SIGINT", abort);
  try {
    return await work(controller.signal);
  } finally {
    if (!controller.signal.aborted) release();
  }
}

import { messageOf } from "../src/support/errors.ts";
import { printable } from "../src/support/printable.ts";
import { locationOf } from "../src/user-code/locations.ts";
import { EXIT, type ExitStatus } from "./exit-status.ts";
import { invocationText } from "./invocation-text.ts";
import { internalError, runProgram } from "./program.ts";
import type { Terminal } from "./terminal.ts";

/** Runs the process's command line, and then ends the process, whatever timers or threads other code has left. */
export async function runProcess(host: NodeJS.Process): Promise<void> {
  const { stdout, stderr, env, argv } = host;
  // They are taken now, before any code can replace them.
  const [exit, out, err] = [host.exit.bind(host), stdout.write.bind(stdout), stderr.write.bind(stderr)];
  const terminal: Terminal = {
    out: (text) => void out(text),
    err: (text) => void err(text),
    get stdin() {
      return host.stdin;
    },
    interactive: stderr.isTTY === true && env.TERM !== "dumb",
    colour: stdout.isTTY === true && env.TERM !== "dumb" && !env.NO_COLOR,
    // A terminal that was given no size reports 0.
    columns: stdout.columns || undefined,
    invokedAs: invocationText(argv[1] ?? "wmst", env, host.cwd()),
  };

  let lost: Error | undefined;
  // A reader such as `head` may leave early, which changes no verdict. A full disk loses the result.
  stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") lost ??= error;
  });
  stderr.on("error", () => undefined);
  host.on("uncaughtException", (error) => exit(uncaught(error, terminal)));
  host.exitCode = EXIT.inconclusive;

  const status = await runProgram(argv.slice(2), terminal);
  await flushed(out);
  if (lost) terminal.err(`error: cannot write to standard output: ${lost.message}\n`);
  await flushed(err);
  exit(lost ? EXIT.badInput : status);
}

/** Users' code may throw from a timer or a promise, where no call of ours is there to catch it. */
function uncaught(error: unknown, terminal: Terminal): ExitStatus {
  const location = locationOf(error);
  if (!location) return internalError(error, terminal);
  terminal.err(`error: your code threw from a timer or a promise: ${printable(messageOf(error) + location)}\n`);
  return EXIT.refuted;
}

/** Also leaves time for a stream's error event, which comes after its callbacks. */
function flushed(write: (text: string, done: () => void) => unknown): Promise<void> {
  return new Promise((resolve) => write("", () => setImmediate(resolve)));
}

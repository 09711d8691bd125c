import { execFileSync, spawn } from "node:child_process";
import { closeSync, constants, mkdtempSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { StringDecoder } from "node:string_decoder";

/**
 * Runs the command for a caller that cannot wait for events. The first line kills all of this once descriptor 3 closes,
 * as it does however the caller ends. The second ends the caller's blocking read now and then with a NUL byte, so that
 * it can keep time. The last reports the exit status.
 */
const SUPERVISOR = `(read -r _ <&3; kill -s KILL 0) >/dev/null 2>&1 &
while sleep 0.1; do printf '\\0'; done 2>/dev/null &
sh -c "$1" 3<&- 4>&-
echo $? >&4; printf '\\0'`;

const BLOCKING = 0;
const MAX_LINE = 10_000;
const KEPT_ERRORS = 2000;
/** Standard error is emptied once in so many exchanges, or a process that logs much would wait on it. */
const DRAIN_PERIOD = 32;

/** What came of writing to the process. */
export type Response =
  | { readonly kind: "output"; readonly text: string }
  | { readonly kind: "exit"; readonly status: number; readonly errors: string }
  | { readonly kind: "silence" };

const buffer = Buffer.alloc(65_536);
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

/** A shell command that is spoken to synchronously, as the engines need. */
export class LineProcess {
  private readonly pipes: Record<"input" | "output" | "errors" | "lifeline" | "status", number>;
  private readonly decoder = new StringDecoder();
  private errors = "";
  private exchanges = 0;

  constructor(command: string) {
    const folder = mkdtempSync(join(tmpdir(), "wmst-"));
    const theirs: number[] = [];
    const pipe = (name: string, direction: "from" | "to", mode: number = constants.O_NONBLOCK) => {
      const path = join(folder, name);
      const { O_RDONLY, O_WRONLY, O_RDWR } = constants;
      // Opening one end alone would wait for the other.
      const both = openSync(path, O_RDWR);
      theirs.push(openSync(path, direction === "to" ? O_RDONLY : O_WRONLY));
      const ours = openSync(path, (direction === "to" ? O_WRONLY : O_RDONLY) | mode);
      closeSync(both);
      return ours;
    };
    try {
      execFileSync("mkfifo", ["0", "1", "2", "3", "4"], { cwd: folder });
      this.pipes = {
        input: pipe("0", "to"),
        output: pipe("1", "from", BLOCKING),
        errors: pipe("2", "from"),
        lifeline: pipe("3", "to"),
        status: pipe("4", "from"),
      };
      spawn("/bin/sh", ["-c", SUPERVISOR, "sh", command], { stdio: theirs, detached: true }).unref();
    } finally {
      for (const descriptor of theirs) closeSync(descriptor);
      rmSync(folder, { recursive: true });
    }
  }

  /** Writes the text, and waits until the output ends a line. */
  exchange(text: string, seconds: number): Response {
    const deadline = performance.now() + 1000 * seconds;
    let unsent = Buffer.from(text);
    let output = "";
    for (let late = false; performance.now() < deadline; late = true) {
      // The status is read before the output, so that all that was written before the exit is seen.
      const status = late ? read(this.pipes.status).toString() : "";
      if (late || ++this.exchanges % DRAIN_PERIOD === 0) this.drainErrors();
      if (unsent.length > 0) unsent = unsent.subarray(unlessBlocked(() => writeSync(this.pipes.input, unsent)));
      if (unsent.length > 0 && status === "") {
        Atomics.wait(neverSignalled, 0, 0, 1);
        continue;
      }
      output += this.decoder.write(read(this.pipes.output)).replaceAll("\0", "");
      if (output.includes("\n") || output.length > MAX_LINE) return { kind: "output", text: output };
      if (status !== "") return { kind: "exit", status: Number(status), errors: this.errors };
    }
    return { kind: "silence" };
  }

  private drainErrors(): void {
    this.errors = (this.errors + read(this.pipes.errors)).slice(-KEPT_ERRORS);
  }

  stop(): void {
    for (const descriptor of Object.values(this.pipes)) closeSync(descriptor);
  }
}

function read(descriptor: number): Buffer {
  const length = unlessBlocked(() => readSync(descriptor, buffer));
  return buffer.subarray(0, length);
}

/** The number of bytes moved. A pipe that is full, empty or closed moves none. */
function unlessBlocked(transfer: () => number): number {
  try {
    return transfer();
  } catch (error) {
    if (["EAGAIN", "EINTR", "EPIPE"].includes((error as NodeJS.ErrnoException).code ?? "")) return 0;
    throw error;
  }
}

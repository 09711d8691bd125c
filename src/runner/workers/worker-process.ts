import { type ChildProcess, fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import { LAST_WORDS, type LastWords } from "../../user-code/isolation/watchdog.ts";
import { pack, unpack } from "../transport.ts";
import { nodeFlagsFor } from "./node-flags.ts";

/** V8's account of its own death, which is of no use to our users. */
const FATAL_REPORT = /<--- Last few GCs|#\s+Fatal |FATAL ERROR/;
/** For a child of the worker that keeps its pipes open. */
const GRACE_MS = 1000;

/**
 * A process and not a thread, since only a process can be killed in any state, and can run out of memory or write to
 * descriptor 1 without harm to us.
 */
export class WorkerProcess<Request, Reply> {
  private readonly child: ChildProcess;
  private readonly death: Promise<LastWords>;
  private answer: ((reply: Reply | LastWords) => void) | undefined;
  private ended = false;
  /** Set once the process is dead. */
  lastWords: LastWords | undefined;

  constructor(script: URL, onStderr: (text: string) => void) {
    this.child = fork(fileURLToPath(script), {
      execArgv: nodeFlagsFor(script),
      stdio: ["ignore", "ignore", "pipe", "ipc", "pipe"],
      detached: process.platform !== "win32",
    });
    let [words, fatal] = ["", false];
    this.child.stdio[LAST_WORDS]?.on("data", (chunk) => {
      words += chunk;
    });
    this.child.stderr?.setEncoding("utf8").on("data", (text: string) => {
      fatal ||= FATAL_REPORT.test(text);
      if (!fatal) onStderr(text);
    });
    this.child.on("message", (text: string) => this.answer?.(unpack(text)));
    this.death = new Promise((resolve) => {
      const explain = () => {
        const { signalCode, exitCode } = this.child;
        const how = signalCode ? `it was killed by ${signalCode}` : `it exited with status ${exitCode}`;
        resolve(lastWords(words) ?? { crash: fatal ? "it ran out of memory" : how });
      };
      this.child.on("error", (error) => resolve({ crash: error.message }));
      this.child.on("close", explain).on("exit", () => {
        this.kill();
        setTimeout(explain, GRACE_MS).unref();
      });
    });
    void this.death.then((why) => {
      this.lastWords = why;
    });
  }

  /** The reply, or else why the worker died. `takesAsNotice` gets each message first, and may keep it. */
  ask(request: Request, takesAsNotice?: (message: object) => boolean): Promise<Reply | LastWords> {
    return new Promise((resolve) => {
      this.answer = (message) => takesAsNotice?.(Object(message)) || resolve(message);
      void this.death.then((words) => this.answer?.(words));
      // A failure to send means that the worker is dead, which `death` explains better.
      this.child.send?.(pack(request), () => undefined);
    });
  }

  kill(): void {
    const { pid } = this.child;
    if (this.ended || pid === undefined) return;
    this.ended = true;
    try {
      process.kill(process.platform === "win32" ? pid : -pid, "SIGKILL");
    } catch {
      // It is gone already, with all that it started.
    }
  }
}

function lastWords(text: string): LastWords | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

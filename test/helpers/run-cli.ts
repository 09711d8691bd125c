import { Readable } from "node:stream";
import { runProgram } from "../../cli/program.ts";

/** Runs a command line in this process, and returns what it printed. */
export async function runCli(words, { stdin = "", ...screen } = {}) {
  const printed = { stdout: "", stderr: "" };
  const status = await runProgram(words, {
    out: (text) => {
      printed.stdout += text;
    },
    err: (text) => {
      printed.stderr += text;
    },
    stdin: Readable.from([Buffer.from(stdin)]),
    interactive: false,
    colour: false,
    ...screen,
  });
  return { status, ...printed };
}

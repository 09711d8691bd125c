import { fork } from "node:child_process";
import { delimiter, extname } from "node:path";
import { nodeFlagsFor } from "../../src/runner/workers/node-flags.ts";
import { InputError } from "../../src/support/errors.ts";
import type { Imitated, Runner } from "../../src/user-code/loading/imitated-programs.ts";
import { folderWithWmst } from "../../src/user-code/loading/plain-import.ts";
import type { Behaviour } from "./behaviour.ts";
import type { Question } from "./report-behaviour.ts";

const SCRIPT = new URL(`report-behaviour${extname(import.meta.url)}`, import.meta.url);
/** Code that hangs is left to the engines, which say where. */
const MAX_MS = 10_000;

/**
 * Refuses a program that does something else on samples when Node itself, or tsx, loads it. That catches a fault of our
 * loader, known or not, if the samples show it. `variables` are those from before any program was loaded.
 */
export async function compareWithNode(program: Imitated, variables: NodeJS.ProcessEnv): Promise<void> {
  if (program.runners.length === 0) return;
  const ask = (runner?: Runner) => behaviourIn({ program, runner }, variables);
  const ours = ask();
  for (const runner of program.runners) {
    const [own, plain] = await Promise.all([ours, ask(runner)]);
    if (!own || !plain) continue;
    const what = Object.keys(plain).find((key) => plain[key] !== null && plain[key] !== own[key]);
    if (what === undefined) return;
    // Code that goes by chance differs from itself, and the engines have a better word for that.
    const [ownAgain, plainAgain] = await Promise.all([ask(), ask(runner)]);
    if (JSON.stringify([ownAgain, plainAgain]) !== JSON.stringify([own, plain])) return;
    throw new InputError(
      `cannot check ${program.specifier}, since it is another program when ${runner} loads it: ${what}, it ${plain[what]} ` +
        `there, and ${own[what] ?? "does not"} here. Write it as ES modules in JavaScript, or compile it to those; see docs/loading.md`,
    );
  }
}

/** Undefined if the program does not load that way. */
function behaviourIn(question: Question, variables: NodeJS.ProcessEnv): Promise<Behaviour | undefined> {
  const { program, runner } = question;
  const forRunner = runner && {
    NODE_PATH: [variables.NODE_PATH ?? [], folderWithWmst()].flat().join(delimiter),
    TSX_TSCONFIG_PATH: program.tsconfig,
  };
  const child = fork(SCRIPT, {
    execArgv: nodeFlagsFor(SCRIPT),
    cwd: runner ? program.folder : program.home,
    env: { ...variables, ...forRunner },
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    timeout: MAX_MS,
    killSignal: "SIGKILL",
  });
  return new Promise((resolve) => {
    let answer: Behaviour | undefined;
    child.once("message", (behaviour: Behaviour) => {
      answer = behaviour;
      child.kill("SIGKILL");
    });
    for (const end of ["exit", "error"]) child.on(end, () => resolve(answer));
    child.send(question, () => undefined);
  });
}

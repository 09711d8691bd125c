import { fork } from "node:child_process";
import { delimiter, extname, relative } from "node:path";
import { nodeFlagsFor } from "../../src/runner/workers/node-flags.ts";
import { InputError } from "../../src/support/errors.ts";
import { literals } from "../../src/support/literals.ts";
import type { Imitated, Runner } from "../../src/user-code/loading/imitated-programs.ts";
import { folderWithWmst } from "../../src/user-code/loading/plain-import.ts";
import type { Progress, Question } from "./report-behaviour.ts";

const SCRIPT = new URL(`report-behaviour${extname(import.meta.url)}`, import.meta.url);
/** Code that hangs is left to the engines, which say where. All must be over before the worker is given up for lost. */
const MAX_MS = { samples: 10_000, inAll: 40_000 };
const CURE = "Write it as ES modules in JavaScript that keep to their own variables; see docs/loading.md";

type Answer = Exclude<Progress, "loaded"> | "unfinished";

/**
 * Refuses a program that does something else on samples when Node itself, or tsx, loads it. That catches a fault of our
 * loader, known or not, if the samples show it. Returns a warning for each program that could not be compared.
 * `variables` are those from before any program was loaded.
 */
export async function compareWithNode(programs: readonly Imitated[], variables: NodeJS.ProcessEnv): Promise<string[]> {
  const deadline = AbortSignal.timeout(MAX_MS.inAll);
  const warnings = [];
  for (const program of programs) {
    const doubt = await doubtAbout(program, (runner) =>
      answerTo({ program, runner, literals: literals() }, variables, deadline),
    );
    if (doubt !== undefined) warnings.push(`${program.specifier} ${doubt}. ${CURE}`);
  }
  return warnings;
}

async function doubtAbout(program: Imitated, ask: (runner?: Runner) => Promise<Answer>): Promise<string | undefined> {
  const ours = ask();
  for (const runner of program.runners) {
    const [own, plain] = await Promise.all([ours, ask(runner)]);
    // Then it means what the manual says, and nothing else.
    if (plain === "cannot load") continue;
    const unknown = `may be another program when ${runner} loads it`;
    if (typeof own === "string" || plain === "unfinished") return `${unknown}, since its samples could not be finished`;
    const [here, there] = [own.behaviour, plain.behaviour];
    const what = Object.keys(there).find((key) => there[key] !== null && there[key] !== here[key]);
    if (what === undefined) {
      const extra = plain.files.find((file) => !own.files.includes(file));
      return extra && `${unknown}, which also runs ${relative(program.folder, extra)}`;
    }
    const again = await Promise.all([ask(), ask(runner)]);
    if (JSON.stringify(again) !== JSON.stringify([own, plain]))
      return `${unknown}, since its samples differ from run to run`;
    const difference = `is another program when ${runner} loads it: ${what}, it ${there[what]} there, and ${here[what] ?? "does not"} here`;
    if (program.excuse === undefined)
      throw new InputError(`cannot check ${program.specifier}, since it ${difference}. ${CURE}`);
    return `${difference}, perhaps because ${program.excuse}`;
  }
  return undefined;
}

function answerTo(question: Question, variables: NodeJS.ProcessEnv, deadline: AbortSignal): Promise<Answer> {
  const { program, runner } = question;
  const forRunner = runner && {
    NODE_PATH: [variables.NODE_PATH ?? [], folderWithWmst()].flat().join(delimiter),
    ...(program.folder !== program.home && { PWD: program.folder }),
    TSX_TSCONFIG_PATH: program.tsconfig,
  };
  const child = fork(SCRIPT, {
    execArgv: nodeFlagsFor(SCRIPT),
    cwd: runner ? program.folder : program.home,
    env: { ...variables, ...forRunner },
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    signal: deadline,
    killSignal: "SIGKILL",
  });
  return new Promise((resolve) => {
    let answer: Answer = "unfinished";
    const kill = () => child.kill("SIGKILL");
    child.on("message", (progress: Progress) => {
      if (progress === "loaded") return setTimeout(kill, MAX_MS.samples).unref();
      answer = progress;
      return kill();
    });
    for (const end of ["exit", "error"]) child.on(end, () => resolve(answer));
    child.send(question, () => undefined);
  });
}

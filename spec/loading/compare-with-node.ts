import { fork } from "node:child_process";
import { delimiter, extname, relative } from "node:path";
import type { JobScope } from "../../src/runner/job.ts";
import { nodeFlagsFor } from "../../src/runner/workers/node-flags.ts";
import type { Caveats } from "../../src/support/caveats.ts";
import { InputError } from "../../src/support/errors.ts";
import { literals } from "../../src/support/literals.ts";
import type { Imitated, Runner } from "../../src/user-code/loading/imitated-programs.ts";
import type { LoadedFiles } from "../../src/user-code/loading/load-module.ts";
import { folderWithWmst } from "../../src/user-code/loading/plain-import.ts";
import type { Progress, Question } from "./report-behaviour.ts";

const SCRIPT = new URL(`report-behaviour${extname(import.meta.url)}`, import.meta.url);
/** Code that hangs is left to the engines, which say where. All must be over before the worker is given up for lost. */
const MAX_MS = { samples: 10_000, inAll: 40_000 };
const CURE = "See docs/loading.md for what can differ; plain ES modules that keep to their own variables do not";

type Answer = Exclude<Progress, "loaded"> | "unfinished";

/**
 * Refuses a program that does something else on samples when Node itself, or tsx, loads it. That catches a fault of our
 * loader, known or not, if the samples show it. Where nothing vouches for the loader, the scope says so.
 * `variables` are those from before any program was loaded.
 */
export async function compareWithNode(
  programs: readonly Imitated[],
  variables: NodeJS.ProcessEnv,
  scope: JobScope,
): Promise<Caveats> {
  const deadline = AbortSignal.timeout(MAX_MS.inAll);
  const assumptions = [];
  let objection: string | undefined;
  for (const program of programs) {
    const ask: Ask = (runner) => answerTo({ program, runner, scope, literals: literals() }, variables, deadline);
    const [ours, comparisons]: [Promise<Answer>, Comparison[]] = [ask(), []];
    for (const runner of program.runners) comparisons.push(await compared(program, runner, ours, ask));
    objection ??= comparisons.find((each) => each.objection)?.objection;
    const gaps = comparisons.flatMap(({ gap }) => gap ?? []);
    if (gaps.length === comparisons.length)
      assumptions.push(`${program.specifier} runs as wmst loads it (${gaps.at(-1)})`);
  }
  return { assumptions, objection };
}

type Ask = (runner?: Runner) => Promise<Answer>;

interface Comparison extends Pick<Caveats, "objection"> {
  /** Why it shows nothing, or not all. */
  readonly gap?: string | undefined;
}

async function compared(program: Imitated, runner: Runner, ours: Promise<Answer>, ask: Ask): Promise<Comparison> {
  const { specifier, folder } = program;
  const excuse = program.excuses[runner];
  const [own, plain] = await Promise.all([ours, ask(runner)]);
  if (plain === "cannot load") return { gap: `${runner} cannot` };
  if (typeof own === "string" || plain === "unfinished")
    return { gap: `the comparison with ${runner} was not finished` };
  const [here, there] = [own.behaviour, plain.behaviour];
  const what = Object.keys(there).find((key) => there[key] !== null && there[key] !== here[key]);
  const isCutShort = Object.values(there).includes(null);
  const onlyBy = (one: LoadedFiles, other: LoadedFiles, does: string) =>
    one.surely.filter((file) => !other.perhaps.includes(file)).map((file) => `${does} ${relative(folder, file)}`);
  const [extra] = [
    ...onlyBy(plain.files, own.files, "also runs"),
    ...(isCutShort ? [] : onlyBy(own.files, plain.files, "does not run")),
  ];
  if (excuse !== undefined && (what ?? extra) !== undefined) return { gap: excuse };
  const another = `is another program when ${runner} loads it`;
  if (what === undefined) {
    if (extra) return { objection: `${specifier} ${another}, which ${extra}. ${CURE}` };
    return isCutShort ? { gap: `${runner} cannot load all that its runs ask for` } : {};
  }
  const again = await Promise.all([ask(), ask(runner)]);
  if (JSON.stringify(again.map((each) => Object(each).behaviour)) !== JSON.stringify([here, there]))
    return { gap: "its samples differ from run to run" };
  throw new InputError(
    `cannot check ${specifier}, since it ${another}: ${what}, it ${there[what]} there, and ${here[what] ?? "does not"} here. ${CURE}`,
  );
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

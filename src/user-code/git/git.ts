import { execFile, execFileSync } from "node:child_process";
import { InputError } from "../../support/errors.ts";

/** A hook is told of its own repository and index through these, which would mislead git about any other. */
const LOCAL_VARIABLES =
  /^GIT_(DIR|WORK_TREE|IMPLICIT_WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|QUARANTINE_PATH)$/;

/** These would write to the user's repository, run the user's hooks, or leave files out. */
const SETTINGS = ["hooksPath=/dev/null", "fsmonitor=false", "splitIndex=false", "sparseCheckout=false", "bare=false"];

export type Variables = Readonly<Record<string, string | undefined>>;

export interface GitResult {
  /** Undefined if git failed. */
  readonly output: string | undefined;
  readonly complaint: string;
}

/** The variables that name a repository, as this process got them. */
export function inheritedVariables(): Variables {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => LOCAL_VARIABLES.test(name)));
}

function environment(variables: Variables): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !LOCAL_VARIABLES.test(name));
  return { ...Object.fromEntries(kept), ...variables };
}

export function git(folder: string, words: readonly string[], variables: Variables = {}): Promise<GitResult> {
  const options = { cwd: folder, env: environment(variables), maxBuffer: Number.POSITIVE_INFINITY };
  return new Promise((resolve, reject) => {
    execFile("git", [...SETTINGS.flatMap((each) => ["-c", `core.${each}`]), ...words], options, (error, out, err) => {
      if (typeof error?.code === "string") reject(new InputError(`cannot run git: ${error.message}`));
      else resolve({ output: error ? undefined : out.replace(/\n$/, ""), complaint: err.trim() });
    });
  });
}

/** What `name` stands for now, in the repository at `folder`. It throws if git cannot say. */
export function treeOf(folder: string, name: string): string {
  const words = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{tree}`];
  return execFileSync("git", words, { cwd: folder, env: environment({}), encoding: "utf8", stdio: "pipe" }).trim();
}

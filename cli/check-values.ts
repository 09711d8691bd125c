import { statSync } from "node:fs";
import { resolve, sep } from "node:path";
import type { Command } from "commander";
import { InputError } from "../src/support/errors.ts";
import { obstacleToCorpus, obstacleToWriting } from "../src/support/obstacle-to-writing.ts";
import { printable } from "../src/support/printable.ts";

const OUTPUT_FILES = ["html", "junit", "output", "csv", "svg"];
const OUTPUT_FOLDERS = ["corpus", "checkpoint", "certificates", "smtlib"];
const INPUT_FILES = ["predictedFile", "graphs", "algorithm", "spec", "measure"];

interface Output {
  readonly flag: string;
  readonly path: string;
  readonly kind: "file" | "folder";
}

/** Refuses slips that the parser lets through. A run may take hours, so a path that cannot work is refused first. */
export function checkValues(command: Command): void {
  const outputs: Output[] = [];
  for (const option of command.options.filter(({ required }) => required)) {
    const value: unknown = command.getOptionValue(option.attributeName());
    if (typeof value !== "string") continue;
    const flag = `--${option.name()}`;
    if (/^--[a-z]/.test(value)) throw new InputError(`${flag} needs a value, and ${value} is a flag`);
    if (OUTPUT_FILES.includes(option.name())) outputs.push({ flag, path: value, kind: "file" });
    if (OUTPUT_FOLDERS.includes(option.name())) outputs.push({ flag, path: value, kind: "folder" });
  }
  const printed = outputs.filter(({ path }) => path === "-");
  const folder = printed.find(({ kind }) => kind === "folder");
  if (folder) throw new InputError(`${folder.flag} writes a folder, and "-" means standard output; give a path`);
  const [first, second] = [...(command.getOptionValue("json") ? ["--json"] : []), ...printed.map(({ flag }) => flag)];
  if (second) throw new InputError(`${first} and ${second} would both write to standard output; give one a file`);
  const files = outputs.filter(({ path }) => path !== "-");
  for (const output of files) checkOutput(output, files, command);
}

function checkOutput(output: Output, all: readonly Output[], command: Command): void {
  const { flag, path, kind } = output;
  const refuse = (problem: string) => new InputError(printable(problem));
  // As from a shell variable that is not set. An empty corpus would pass for the real one.
  if (path === "") throw refuse(`${flag} needs a path, and got an empty one`);
  if (kind === "file" && inputsOf(command).some((input) => isSameFile(input, path))) {
    throw refuse(`${flag} would overwrite ${path}, which is also the input; choose another path`);
  }
  // A shard only reads the corpus.
  if (flag === "--corpus" && command.getOptionValue("shard")) return;
  const obstacle = flag === "--corpus" ? obstacleToCorpus(path) : obstacleToWriting(path, kind);
  if (obstacle) throw refuse(`${flag} cannot write ${path}: ${obstacle}`);
  if (kind === "folder" || statSync(path, { throwIfNoEntry: false })?.isCharacterDevice()) return;
  const isAtOrUnder = (other: string) => (resolve(other) + sep).startsWith(resolve(path) + sep);
  const rival = all.find((other) => other !== output && (isAtOrUnder(other.path) || isSameFile(other.path, path)));
  if (rival) throw refuse(`${flag} and ${rival.flag} would both write to ${path}; give each a path of its own`);
}

/** Every value that may be the path of a file to read. A conjecture's algorithms are given as NAME=PATH. */
function inputsOf(command: Command): string[] {
  const values: unknown[] = [...command.args, ...INPUT_FILES.flatMap((name) => command.getOptionValue(name))];
  return values.flatMap((value) => (typeof value === "string" ? [value, value.replace(/^[\w-]+=/, "")] : []));
}

function isSameFile(first: string, second: string): boolean {
  try {
    const [a, b] = [statSync(first, { bigint: true }), statSync(second, { bigint: true })];
    return a.isFile() && a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}

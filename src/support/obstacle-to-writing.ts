import { randomUUID } from "node:crypto";
import { accessSync, constants, lstatSync, readdirSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { getSystemErrorMap } from "node:util";
import { messageOf } from "./errors.ts";

/** Why `writeAtomically` could not write this file, or any file in this folder, with the cure. It leaves nothing behind. */
export function obstacleToWriting(path: string, kind: "file" | "folder"): string | undefined {
  const target = resolve(path);
  let nearest = target;
  try {
    while (!isPresent(nearest)) nearest = dirname(nearest);
    const found = statSync(nearest, { throwIfNoEntry: false });
    const isTarget = nearest === target;
    if (kind === "file" && (path.endsWith(sep) || (isTarget && found?.isDirectory()))) {
      return "it is a folder; add a file's name to the path";
    }
    if (kind === "file" && isTarget) {
      // A device or a pipe is written to, and a file is replaced by a new one beside it.
      if (found && !found.isFile()) accessSync(target, constants.W_OK);
      else tryWritingIn(dirname(found ? realpathSync(target) : target));
      return undefined;
    }
    if (!found?.isDirectory()) return `${isTarget ? "it" : nearest} is no folder; choose another path, or remove it`;
    tryWritingIn(nearest);
    return undefined;
  } catch (error) {
    const reason = getSystemErrorMap().get(Number((error as NodeJS.ErrnoException).errno))?.[1] ?? messageOf(error);
    return `the system refuses to write at ${nearest} (${reason}); choose another path`;
  }
}

/** A corpus that holds cases is an input too, and may well be read only, as in a CI job that expects to add none. */
export function obstacleToCorpus(folder: string): string | undefined {
  const obstacle = obstacleToWriting(folder, "folder");
  try {
    return obstacle && readdirSync(folder).some((name) => name.endsWith(".json")) ? undefined : obstacle;
  } catch {
    return obstacle;
  }
}

/** A link that leads nowhere is present too, and stands in the way of a folder. */
function isPresent(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return false;
    throw error;
  }
}

/** Permissions alone would miss a full disk, and say yes to root everywhere. */
function tryWritingIn(folder: string): void {
  const probe = join(folder, `.${randomUUID()}.tmp`);
  try {
    writeFileSync(probe, "\n", { flag: "wx" });
  } finally {
    rmSync(probe, { force: true });
  }
}

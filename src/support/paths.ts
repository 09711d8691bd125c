import { lstatSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** An absolute path with its links followed, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** The folders above a path, nearest first. */
export function foldersAbove(path: string): string[] {
  return path === dirname(path) ? [] : [dirname(path), ...foldersAbove(dirname(path))];
}

/** Empty where there is no such folder. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** By their paths from the folder, and without its installed packages. A link counts as a file. */
export function filesIn(folder: string): string[] {
  return namesIn(folder)
    .filter((name) => name !== "node_modules" && name !== ".git")
    .flatMap((name) =>
      isFolder(join(folder, name)) ? filesIn(join(folder, name)).map((file) => join(name, file)) : name,
    );
}

export function isFolder(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}

/** A character for each byte. Empty where there is no such file. */
export function bytesOf(file: string): string {
  try {
    return readFileSync(file, "latin1");
  } catch {
    return "";
  }
}

/** Whether a real path is in an installed package. A workspace's packages are only linked there, and so are not. */
export function isInstalled(path: string): boolean {
  return path.split(/[\\/]/).includes("node_modules");
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

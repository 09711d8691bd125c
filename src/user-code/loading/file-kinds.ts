import { statSync } from "node:fs";
import { extname } from "node:path";

/** The kinds of file that `import` takes. */
export const EXTENSIONS = [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts", ".json"];

export function isLoadable(path: string): boolean {
  return EXTENSIONS.includes(extname(path));
}

export function isTypeScript(path: string): boolean {
  return /\.[cm]?ts$/.test(path);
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

import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { join, posix } from "node:path";
import { digestOfCode } from "../../support/digest.ts";
import { bytesOf } from "../../support/paths.ts";

/** Files by their paths in the package. */
export interface ArchiveComparison {
  readonly files: readonly string[];
  /** Those that the installed package has otherwise, or lacks. */
  readonly changed: readonly string[];
}

/** Undefined if npm's cache does not hold the archive that a lock file pins by this `integrity`. Nothing is fetched. */
export function compareWithArchive(folder: string, integrity: string | undefined): ArchiveComparison | undefined {
  const archive = integrity?.split(" ").map(placeInCache).find(existsSync);
  if (archive === undefined) return undefined;
  const digests = digestsIn(archive);
  const files = [...digests.keys()];
  // npm renames a .gitignore.
  const isChanged = (file: string) =>
    !/(^|\/)\.(git|npm)ignore$/.test(file) && digestOfCode(bytesOf(join(folder, file))) !== digests.get(file);
  return { files, changed: files.filter(isChanged) };
}

function digestsIn(file: string): Map<string, string> {
  const tar: typeof import("tar") = createRequire(import.meta.url)("tar");
  const files = new Map<string, string>();
  tar.list({
    file,
    sync: true,
    filter: (_, entry) => Object(entry).type === "File",
    onReadEntry(entry) {
      const chunks: string[] = [];
      const path = posix.normalize(entry.path.slice(entry.path.indexOf("/") + 1));
      entry.on("data", (chunk) => chunks.push(chunk.toString("latin1")));
      entry.on("end", () => files.set(path, digestOfCode(chunks.join(""))));
    },
  });
  return files;
}

function placeInCache(integrity: string): string {
  const { npm_config_cache, NPM_CONFIG_CACHE, LOCALAPPDATA } = process.env;
  const usual = LOCALAPPDATA ? join(LOCALAPPDATA, "npm-cache") : join(homedir(), ".npm");
  const [kind = "", hash = ""] = integrity.split("-");
  const [, ...parts] = /^(..)(..)(.+)/.exec(Buffer.from(hash, "base64").toString("hex")) ?? ["", "none"];
  return join(npm_config_cache ?? NPM_CONFIG_CACHE ?? usual, "_cacache", "content-v2", kind, ...parts);
}

import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { InputError } from "../../support/errors.ts";
import { type LoadedModule, loadFromTree } from "./load-module.ts";
import { disk, type SourceTree } from "./source-tree.ts";

/** What these read at run time is today's file, so a change to it would show in both versions, and pass for none. */
const READS_FILES = /^(node:)?(fs|fs\/promises|module|child_process)$/;

/**
 * Runs the module that `git:REV:path` names, with the files that it imports as they were at that revision. The path
 * starts from the current folder, as any other does, or failing that from the top of the repository, as git's own do.
 */
export function loadRevision(specifier: string): Promise<LoadedModule> {
  const [, name, path] = /^git:([^:]+):(.+)$/.exec(specifier) ?? [];
  if (name === undefined || path === undefined) {
    throw new InputError(`"${specifier}" should have the form git:REV:path, as in git:main:mine.ts`);
  }
  let folder = dirname(resolve(path));
  while (!existsSync(folder)) folder = dirname(folder);
  const revision = new Revision(folder, name);
  const fromHere = join(realpathSync(folder), relative(folder, resolve(path)));
  const candidates = path.startsWith(".") || isAbsolute(path) ? [fromHere] : [fromHere, join(revision.root, path)];
  const entry = candidates.find((candidate) => revision.has(candidate));
  if (entry === undefined) throw new InputError(`cannot load ${specifier}: revision ${name} has no file ${path}`);
  return loadFromTree(specifier, entry, revision.sourceTree());
}

class Revision {
  readonly root: string;
  private readonly commit: string;

  constructor(
    folder: string,
    private readonly name: string,
  ) {
    const root = git(folder, ["rev-parse", "--show-toplevel"]);
    if (root.status !== 0) throw new InputError(`cannot read revision ${name} in ${folder}: ${root.stderr.trim()}`);
    this.root = resolve(root.stdout.trim());
    const commit = git(this.root, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`]);
    if (commit.status !== 0) {
      throw new InputError(
        `git knows no revision "${name}" in ${this.root}; a shallow clone may need to fetch it first`,
      );
    }
    this.commit = commit.stdout.trim();
  }

  has(path: string): boolean {
    return this.textOf(path) !== undefined;
  }

  sourceTree(): SourceTree {
    const missing = (path: string): never => {
      throw new Error(`revision ${this.name} has no file ${this.nameOf(path)}`);
    };
    return {
      read: (path) => this.textOf(path) ?? missing(path),
      locate: (path) => spellings(path).find((candidate) => this.has(candidate)) ?? missing(path),
      vet: (specifier) => {
        if (!READS_FILES.test(specifier)) return;
        throw new Error(
          `it imports ${specifier}, which would read today's files and not those of ${this.name}; ` +
            'import the data, as in import data from "./data.json", or check the revision out with git worktree',
        );
      },
    };
  }

  private nameOf(path: string): string {
    return relative(this.root, path).replaceAll(sep, "/");
  }

  private textOf(path: string): string | undefined {
    const name = this.nameOf(path);
    // A file outside of the repository has one version only.
    if (name.startsWith("../")) return existsSync(path) ? disk.read(path) : undefined;
    const { stdout } = git(this.root, ["cat-file", "--batch", "--follow-symlinks"], `${this.commit}:${name}\n`);
    return /^[0-9a-f]+ blob \d+\n(.*)\n$/s.exec(stdout)?.[1];
  }
}

/** The files that an import of this path may mean, in the order in which they are tried on disk. */
function spellings(path: string): string[] {
  const extended = (stem: string) => [".ts", ".js", ".json"].map((extension) => stem + extension);
  return [path, path.replace(/\.([cm]?)js$/, ".$1ts"), ...extended(path), ...extended(join(path, "index"))];
}

function git(folder: string, words: readonly string[], input = "") {
  const result = spawnSync("git", words, { cwd: folder, input, encoding: "utf8", maxBuffer: Number.POSITIVE_INFINITY });
  if (result.error) throw new InputError(`cannot run git: ${result.error.message}`);
  return result;
}

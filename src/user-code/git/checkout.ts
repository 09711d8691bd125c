import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, parse, relative, sep } from "node:path";
import type { Variables } from "./git.ts";
import { isWithin, realPath } from "./paths.ts";
import { refuse } from "./refusal.ts";

export interface Revision {
  /** As the user wrote it. */
  readonly name: string;
  readonly workTree: string;
  /** The id of its tree. */
  readonly tree: string;
  /** What tells git of the repository. */
  readonly variables: Variables;
}

/** Where a path is in a copy of the file system that starts at `base`. */
export function mirrored(base: string, path: string): string {
  return join(base, relative(parse(path).root, path));
}

/**
 * A revision's files on disk. They lie as deep below `base` as the work tree does below the root, so that each path on
 * one side has its twin on the other.
 */
export class Checkout {
  readonly name: string;
  readonly workTree: string;
  readonly tree: string;
  readonly root: string;
  private readonly jsonFiles = new Map<string, PackageJson | undefined>();

  /** `lacking` are the submodules whose commits are not at hand, by their paths from the top. */
  constructor(
    revision: Revision,
    private readonly base: string,
    private readonly lacking: readonly string[],
  ) {
    ({ name: this.name, workTree: this.workTree, tree: this.tree } = revision);
    this.root = mirrored(base, this.workTree);
  }

  holds(path: string): boolean {
    return isWithin(this.root, path);
  }

  inWorkTree(path: string): string {
    return isWithin(this.base, path) ? join(parse(this.workTree).root, relative(this.base, path)) : path;
  }

  /**
   * The path that the revision's code gets for one that it names. It is never a file of the work tree, however many
   * links lead there. Installed packages, and files outside of the repository, have one version only.
   */
  place(path: string): string {
    if (!isAbsolute(path)) return path;
    const twin = this.twinOf(path);
    const real = realPath(twin);
    const placed = this.twinOf(real) === real ? twin : this.twinOf(real);
    const submodule = this.lacking.find((each) => isWithin(join(this.root, each), realPath(placed)));
    if (submodule === undefined) return placed;
    return refuse(
      `revision ${this.name} needs a commit of the submodule ${submodule} that is not here; fetch it in that submodule`,
    );
  }

  private twinOf(path: string): string {
    if (this.holds(path)) return path;
    const outside = this.inWorkTree(path);
    if (!isWithin(this.workTree, outside)) return outside;
    const twin = mirrored(this.base, outside);
    const isInstalled = relative(this.workTree, outside).split(sep).includes("node_modules");
    // A package that the revision itself holds is not today's.
    return isInstalled && !(existsSync(twin) && this.holds(realPath(twin))) ? outside : twin;
  }

  /** For a path or a package that cannot be found. */
  whyMissing(wanted: string): string | undefined {
    if (this.holds(wanted))
      return `revision ${this.name} has no file ${relative(this.root, wanted).replaceAll(sep, "/")}`;
    return isAbsolute(wanted)
      ? undefined
      : `cannot find "${wanted}" in revision ${this.name}, or among today's packages`;
  }

  /** Refuses an installed file if the revision locks its package to another version. It would run on both sides. */
  vetPackage(file: string): void {
    const [, folder] =
      /^(.*node_modules\/(@[^/]+\/)?[^/]+)\//.exec(relative(this.workTree, file).replaceAll(sep, "/")) ?? [];
    if (folder === undefined || !isWithin(this.workTree, file)) return;
    for (let top = dirname(folder); ; top = dirname(top)) {
      const locked = this.lockIn(top)?.[relative(top, folder).replaceAll(sep, "/")]?.version;
      const installed = locked && this.json(join(this.workTree, folder, "package.json"))?.version;
      if (installed && installed !== locked) {
        refuse(
          `revision ${this.name} locks ${basename(folder)} to version ${locked}, and ${installed} is installed; ` +
            "check the revision out with git worktree, run npm ci there, and name the module there",
        );
      }
      if (top === ".") return;
    }
  }

  private lockIn(folder: string) {
    return this.json(join(this.root, folder, "package-lock.json"))?.packages;
  }

  private json(file: string): PackageJson | undefined {
    if (!this.jsonFiles.has(file)) this.jsonFiles.set(file, readPackageJson(file));
    return this.jsonFiles.get(file);
  }
}

interface PackageJson {
  readonly name?: string;
  readonly version?: string;
  readonly packages?: Readonly<Record<string, PackageJson>>;
}

export function readPackageJson(file: string): PackageJson | undefined {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}

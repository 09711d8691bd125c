import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, parse, relative, sep } from "node:path";
import type { Variables } from "./git.ts";
import { PackageVersions } from "./package-versions.ts";
import { foldersAbove, isWithin, realPath } from "./paths.ts";
import { refuse } from "./refusal.ts";

/** In node_modules. It is no package, and holds what today's code has worked out. */
export const CACHE = ".cache";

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
  private readonly versions = new PackageVersions();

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
    const parts = relative(this.workTree, outside).split(sep);
    const isInstalled = parts.includes("node_modules") && parts[parts.indexOf("node_modules") + 1] !== CACHE;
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

  /** Refuses an installed file if the revision asks for another version of its package. It would run on both sides. */
  vetPackage(file: string, importer?: string): void {
    const [, folder] = /^(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(file.replaceAll(sep, "/")) ?? [];
    if (folder === undefined || this.holds(file)) return;
    // Packages that lie elsewhere, as above a nested work tree or behind a link, stand in for those at its top.
    const path = isWithin(this.workTree, file)
      ? relative(this.workTree, folder)
      : folder.slice(folder.indexOf("node_modules/"));
    // The importer may then have had a version of its own, which has since been merged with another.
    const name = path.slice(path.lastIndexOf("node_modules"));
    const nearer = foldersAbove(this.inWorkTree(importer ?? this.workTree)).filter((each) =>
      isWithin(this.workTree, each),
    );
    const places = nearer.map((above) => relative(this.workTree, join(above, name)));
    const found = places.indexOf(path);
    for (const each of [...places.slice(0, Math.max(found, 0)), path]) this.vetAt(each, folder);
  }

  private vetAt(path: string, folder: string): void {
    for (let top = dirname(path); ; top = dirname(top)) {
      const twins = { old: join(this.root, top), today: join(this.workTree, top) };
      const installed = { folder, path: relative(top, path).replaceAll(sep, "/") };
      const mismatch = this.versions.mismatch(twins, installed);
      if (mismatch !== undefined) {
        refuse(
          `revision ${this.name} ${mismatch}; ` +
            "check the revision out with git worktree, install its packages there, and name the module there",
        );
      }
      if (top === ".") return;
    }
  }
}

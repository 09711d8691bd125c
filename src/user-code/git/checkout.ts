import { existsSync } from "node:fs";
import { isAbsolute, join, parse, relative, sep } from "node:path";
import { foldersAbove, isFolder, isWithin, realPath } from "../../support/paths.ts";
import type { Variables } from "./git.ts";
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

/** Folders of a revision, by their paths from the top. */
export interface Parts {
  /** The submodules whose commits are not at hand. */
  readonly lacking: readonly string[];
  /** Those with a package.json. */
  readonly packages: readonly string[];
  /** The packages that git holds today. They are files of the project, and not installed. */
  readonly vendored: readonly string[];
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

  constructor(
    revision: Revision,
    readonly base: string,
    readonly parts: Parts,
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
    const submodule = this.parts.lacking.find((each) => isWithin(join(this.root, each), realPath(placed)));
    if (submodule === undefined) return placed;
    return refuse(
      `revision ${this.name} needs a commit of the submodule ${submodule} that is not here; fetch it in that submodule`,
    );
  }

  /** The path from where its links first lead into the work tree. Those that follow are the revision's to say. */
  private entered(path: string): string {
    if (isWithin(this.workTree, path)) return path;
    const door = foldersAbove(path).findLast((each) => isWithin(this.workTree, realPath(each)));
    return door === undefined ? path : join(realPath(door), relative(door, path));
  }

  private twinOf(path: string): string {
    if (this.holds(path)) return path;
    const outside = this.entered(this.inWorkTree(path));
    if (!isWithin(this.workTree, outside)) return outside;
    const twin = mirrored(this.base, outside);
    // A hidden name there, such as .cache, is no package, and holds what today's code has worked out.
    const isInstalled = /(^|[\\/])node_modules($|[\\/][^.])/.test(relative(this.workTree, outside));
    if (this.parts.vendored.some((each) => isWithin(join(this.workTree, each), outside))) return twin;
    // Nor is a loose file there, unless Node can take it for one.
    if (/node_modules[\\/][^\\/]+$/.test(outside) && !outside.endsWith(".js") && !isFolder(realPath(outside)))
      return twin;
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
}

import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, parse, relative, sep } from "node:path";
import { addStandingWarning } from "../../support/standing-warnings.ts";
import type { Variables } from "./git.ts";
import { type Listing, PackageVersions } from "./package-versions.ts";
import { foldersAbove, isWithin, realPath } from "./paths.ts";
import { refuse } from "./refusal.ts";

const CURE = "check the revision out with git worktree, install its packages there, and name the module there";
const PACKAGE_NAME = /^(@[^/]+\/)?[^/]+/;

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

  constructor(
    revision: Revision,
    private readonly base: string,
    private readonly parts: Parts,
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

  private twinOf(path: string): string {
    if (this.holds(path)) return path;
    const outside = this.inWorkTree(path);
    if (!isWithin(this.workTree, outside)) return outside;
    const twin = mirrored(this.base, outside);
    // A hidden name there, such as .cache, is no package, and holds what today's code has worked out.
    const isInstalled = /(^|[\\/])node_modules($|[\\/][^.])/.test(relative(this.workTree, outside));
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
    for (const each of this.parts.packages) {
      const twins = { old: join(this.root, each), today: join(this.workTree, each) };
      this.refuseIf(this.versions.copyMismatch(twins, folder, relative(folder, file)));
    }
    // Packages that lie elsewhere, as above a nested work tree or behind a link, stand in for those at its top.
    const path = isWithin(this.workTree, file)
      ? relative(this.workTree, folder)
      : folder.slice(folder.indexOf("node_modules/"));
    // It may have been in any folder above its importer then, and pnpm keeps it in none of those today.
    const name = path.slice(path.lastIndexOf("node_modules"));
    const nearer = foldersAbove(this.inWorkTree(importer ?? this.workTree)).filter((each) =>
      isWithin(this.workTree, each),
    );
    const places = nearer.map((above) => relative(this.workTree, join(above, name)));
    const found = places.findIndex((each) => realPath(join(this.workTree, each)) === folder);
    const compared = [...new Set([...places.slice(0, found + 1), path])].flatMap((each) => this.vetAt(each, folder));
    // Only npm's lock file says for sure what lay where. Any other change might hide one that no rule here knows.
    if (!compared.includes("locked") && compared.includes("changed")) {
      addStandingWarning(
        `revision ${this.name} lists other packages than today's, and ran on today's ${name.slice("node_modules/".length)}, which may not be the one that it had; ` +
          CURE,
      );
    }
  }

  /** Refuses a package that today's link leads to, in the workspace or elsewhere, if the revision had another by that name. */
  vetLink(specifier: string, file: string, importer: string): void {
    const [name = ""] = PACKAGE_NAME.exec(specifier) ?? [];
    const folders = foldersAbove(this.inWorkTree(importer)).filter((each) => isWithin(this.workTree, each));
    const link = folders.map((each) => join(mirrored(this.base, each), "node_modules", name)).find(existsSync);
    const folder = link && realPath(link);
    if (!folder || !isWithin(folder, file) || folder.split(sep).includes("node_modules")) return;
    for (const today of folders) {
      const old = mirrored(this.base, today);
      this.refuseIf(this.versions.linkMismatch({ old, today }, name, folder, (path) => realPath(this.place(path))));
    }
  }

  /** Vets a package whose settings a tsconfig takes over. */
  vetExtended(specifier: string, tsconfig: string): void {
    const [name = ""] = PACKAGE_NAME.exec(specifier) ?? [];
    const manifest = foldersAbove(tsconfig)
      .map((each) => join(each, "node_modules", name, "package.json"))
      .find(existsSync);
    if (manifest === undefined) return;
    this.vetPackage(realPath(manifest), tsconfig);
    this.vetLink(specifier, realPath(manifest), tsconfig);
  }

  /** Refuses a package that the revision lists, and that is no longer listed or installed. Its code might go on without it. */
  vetAbsent(specifier: string, importer: string): void {
    const [name = ""] = PACKAGE_NAME.exec(specifier) ?? [];
    for (const today of foldersAbove(this.inWorkTree(importer)).filter((each) => isWithin(this.workTree, each))) {
      const isGone = this.versions.isNew({ old: today, today: mirrored(this.base, today) }, name);
      this.refuseIf(isGone ? `lists ${name}, which is no longer installed` : undefined);
    }
  }

  private refuseIf(mismatch: string | undefined): void {
    if (mismatch === undefined) return;
    refuse(`revision ${this.name} ${mismatch}; ${CURE}`);
  }

  /** Returns how far each folder above the path vouches for the package. */
  private vetAt(path: string, folder: string): Listing[] {
    const listings: Listing[] = [];
    for (let top = dirname(path); ; top = dirname(top)) {
      const twins = { old: join(this.root, top), today: join(this.workTree, top) };
      const installed = { folder, path: relative(top, path).replaceAll(sep, "/") };
      this.refuseIf(this.versions.mismatch(twins, installed));
      listings.push(this.versions.listing(twins, installed.path));
      if (top === ".") return listings;
    }
  }
}

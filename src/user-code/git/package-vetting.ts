import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { addAssumption } from "../../support/caveats.ts";
import { cached } from "../../support/lists.ts";
import { foldersAbove, isInstalled, isWithin, realPath } from "../../support/paths.ts";
import { type Checkout, mirrored } from "./checkout.ts";
import { packagesIn } from "./link-packages.ts";
import { PackageSetup } from "./package-setup.ts";
import { PackageVersions, readPackageJson } from "./package-versions.ts";
import { CURE, refuse } from "./refusal.ts";

const PACKAGE_NAME = /^(@[^/]+\/)?[^/]+/;

const HAD_PACKAGES = "had today's installed packages";

interface Link {
  readonly name: string;
  readonly folder: string;
}

/** The packages that lead out of every node_modules. */
function linksIn(modules: string): Link[] {
  return packagesIn(modules)
    .map((path) => ({ name: relative(modules, path).replaceAll(sep, "/"), folder: realPath(path) }))
    .filter(({ folder }) => !isInstalled(folder));
}

/** A revision runs on today's packages. This refuses each one that it may have had otherwise, and has the scope say the rest. */
export class PackageVetting {
  private readonly versions = new PackageVersions();
  private readonly links = new Map<string, Link[]>();
  private readonly named = new Map<string, string[]>();
  private readonly setup: PackageSetup;

  constructor(private readonly checkout: Checkout) {
    this.setup = new PackageSetup(checkout);
  }

  /** For all that the revision runs or reads. No refusal can show that what is not its own was the same then. */
  noteUse(path: string): void {
    if (this.checkout.holds(path) && !(isInstalled(path) && !existsSync(path))) return;
    this.assume(isInstalled(path) ? HAD_PACKAGES : "had today's files outside the repository");
  }

  /** For a path that the revision lists, or does not find. A build, an install or a hook may have put a file there. */
  noteSearch(path: string): void {
    if (this.checkout.holds(path) && !isInstalled(path)) this.assume("had no files but those in git");
  }

  /** For code that asks which packages there are. No one package can then be vetted. */
  vetLookingAt(name: string): void {
    if (this.setup.hasChanged)
      this.refuseIf(`looks at ${name} among today's packages, which are not those that it lists`);
  }

  private assume(what: string): void {
    addAssumption(`${this.checkout.name} ${what}`);
  }

  /** Refuses an installed file if the revision asks for another version of its package. It would run on both sides. */
  vetPackage(file: string, importer: string): void {
    const [, folder] = /^(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(file.replaceAll(sep, "/")) ?? [];
    if (folder === undefined || this.checkout.holds(file)) return;
    for (const each of this.checkout.parts.packages) {
      const twins = { old: join(this.checkout.root, each), today: join(this.checkout.workTree, each) };
      this.refuseIf(this.versions.copyMismatch(twins, folder, relative(folder, file)));
    }
    // Packages that lie elsewhere, as above a nested work tree or behind a link, stand in for those at its top.
    const path = isWithin(this.checkout.workTree, file)
      ? relative(this.checkout.workTree, folder)
      : folder.slice(folder.indexOf("node_modules/"));
    // It may have been in any folder above its importer then, and pnpm keeps it in none of those today.
    const tail = path.slice(path.lastIndexOf("node_modules"));
    const places = this.foldersOver(importer).map((above) => relative(this.checkout.workTree, join(above, tail)));
    const found = places.findIndex((each) => realPath(join(this.checkout.workTree, each)) === folder);
    const name = tail.slice("node_modules/".length);
    const isLocked = [...new Set([...places.slice(0, found + 1), path])]
      .map((each) => this.vetAt(each, folder, this.setup.isPatched(name) ? undefined : file))
      .includes(true);
    this.refuseIf(this.setup.mismatch(name, this.versions.versionIn(folder), isLocked));
    if (!isLocked) this.vetUnlinked(name, (old) => this.versions.isCopyOf(old, folder));
  }

  /** Refuses a file that today's links to packages lead to, in the workspace or elsewhere, if the revision had others. */
  vetLinksTo(file: string, importer: string): void {
    const { checkout, versions } = this;
    const twins = this.foldersOver(importer).map((today) => ({ old: mirrored(checkout.base, today), today }));
    // Node also looks above the work tree, where one that is nested finds the links of the main one.
    const searched = [...twins.map(({ old }) => old), ...foldersAbove(checkout.workTree)];
    const links = searched.flatMap((each) => cached(this.links, each, () => linksIn(join(each, "node_modules"))));
    const isNearest = (link: Link) => links.find(({ name }) => name === link.name) === link;
    for (const { name, folder } of links.filter((link) => isWithin(link.folder, file) && isNearest(link))) {
      this.vetUnlinked(name, () => checkout.holds(folder));
      for (const each of twins) this.refuseIf(versions.linkMismatch(each, name, folder, checkout));
      // A link is made to the revision's package of that name, which leaves no doubt if it has just one.
      const isSure = this.namesakes(name).length === 1 && checkout.holds(folder) && !this.setup.isFetched(name);
      const isLocked = twins.some((each) => versions.isLocked(each, `node_modules/${name}`));
      if (isSure) continue;
      this.refuseIf(this.setup.mismatch(name, undefined, isLocked));
      this.assume(HAD_PACKAGES);
    }
  }

  /** The revision's folders that hold a package of this name. */
  private namesakes(name: string): string[] {
    const folders = this.checkout.parts.packages.map((each) => join(this.checkout.root, each));
    return cached(this.named, name, () =>
      folders.filter((each) => readPackageJson(join(each, "package.json"))?.name === name),
    );
  }

  /** An install would link a package of the revision's workspace. Today's has not, unless the code `gets` it some way. */
  private vetUnlinked(name: string, gets: (folder: string) => boolean): void {
    const members = this.namesakes(name).filter((folder) => folder !== this.checkout.root);
    if (members.length === 0 || members.some(gets) || !this.setup.hasWorkspaces) return;
    this.refuseIf(`has the package ${name} in its workspace, and today's node_modules has no link to it`);
  }

  /** The folders of the work tree that hold the file or its twin, nearest first. */
  private foldersOver(file: string): string[] {
    return foldersAbove(this.checkout.inWorkTree(file)).filter((each) => isWithin(this.checkout.workTree, each));
  }

  /** Vets a file that a tsconfig takes settings from. */
  vetSettings(file: string, tsconfig: string): void {
    const real = realPath(file);
    this.refuseIf(this.checkout.place(real) === real ? undefined : `has a tsconfig that extends today's ${real}`);
    this.noteUse(real);
    this.vetPackage(real, tsconfig);
    this.vetLinksTo(real, tsconfig);
  }

  /** Refuses a package that was not found, if the revision lists it otherwise. Its code might go on without it. */
  vetAbsent(specifier: string, importer: string): void {
    const [name = ""] = PACKAGE_NAME.exec(specifier.replace(/.*node_modules[\\/]/, "")) ?? [];
    const links = this.foldersOver(importer).map((each) =>
      join(mirrored(this.checkout.base, each), "node_modules", name),
    );
    this.vetUnlinked(name, (folder) => links.some((link) => realPath(link) === folder));
    if (this.setup.said(name) !== "") this.refuseIf(this.setup.mismatch(name));
    this.assume(HAD_PACKAGES);
  }

  private refuseIf(mismatch: string | undefined): void {
    if (mismatch === undefined) return;
    refuse(`revision ${this.checkout.name} ${mismatch}; ${CURE}`);
  }

  /** Returns whether npm's lock file, in a folder above the path, vouches for the package. `used` must be in its archive. */
  private vetAt(path: string, folder: string, used: string | undefined): boolean {
    let isLocked = false;
    for (let top = dirname(path); ; top = dirname(top)) {
      const twins = { old: join(this.checkout.root, top), today: join(this.checkout.workTree, top) };
      const installed = { folder, path: relative(top, path).replaceAll(sep, "/") };
      this.refuseIf(this.versions.mismatch(twins, installed));
      this.refuseIf(used && this.versions.archiveMismatch(twins, installed, used));
      isLocked ||= this.versions.isLocked(twins, installed.path);
      if (top === ".") return isLocked;
    }
  }
}

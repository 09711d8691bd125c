import { existsSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { cached } from "../../support/lists.ts";
import { addStandingWarning } from "../../support/standing-warnings.ts";
import { type Checkout, mirrored } from "./checkout.ts";
import { isIgnored } from "./git.ts";
import { packagesIn } from "./link-packages.ts";
import { PackageSetup } from "./package-setup.ts";
import { NPM_RECORD, PackageVersions, readPackageJson } from "./package-versions.ts";
import { foldersAbove, isWithin, realPath } from "./paths.ts";
import { refuse } from "./refusal.ts";

const CURE = "check the revision out with git worktree, install its packages there, and name the module there";
/** The files of a package are written within this time of each other. */
const INSTALL_MS = 1000;
const PACKAGE_NAME = /^(@[^/]+\/)?[^/]+/;

interface Link {
  readonly name: string;
  readonly folder: string;
}

/** The packages that lead out of every node_modules. */
function linksIn(modules: string): Link[] {
  return packagesIn(modules)
    .map((path) => ({ name: relative(modules, path).replaceAll(sep, "/"), folder: realPath(path) }))
    .filter(({ folder }) => !folder.split(sep).includes("node_modules"));
}

/** A revision runs on today's packages. This refuses each one that it uses, unless it is known to be the one that it had. */
export class PackageVetting {
  private readonly versions = new PackageVersions();
  private readonly links = new Map<string, Link[]>();
  private readonly named = new Map<string, string[]>();
  private readonly ignored = new Map<string, boolean>();
  private ownSetup: PackageSetup | undefined;

  constructor(private readonly checkout: Checkout) {}

  /** Most revisions use no package, and a lock file is long. */
  private get setup(): PackageSetup {
    this.ownSetup ??= new PackageSetup(this.checkout);
    return this.ownSetup;
  }

  /** Refuses an installed file if the revision asks for another version of its package. It would run on both sides. */
  vetPackage(file: string, importer?: string): void {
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
    const name = path.slice(path.lastIndexOf("node_modules"));
    const nearer = this.foldersOver(importer ?? this.checkout.workTree);
    const places = nearer.map((above) => relative(this.checkout.workTree, join(above, name)));
    const found = places.findIndex((each) => realPath(join(this.checkout.workTree, each)) === folder);
    const locked = [...new Set([...places.slice(0, found + 1), path])].map((each) => this.vetAt(each, folder));
    this.vetSetup(name.slice("node_modules/".length), this.versions.versionIn(folder), locked.includes(true));
    if (!locked.includes(true))
      this.vetUnlinked(name.slice("node_modules/".length), (old) => this.versions.isCopyOf(old, folder));
    if (this.versions.runsScript(folder)) {
      this.warn(`ran on today's ${path}, whose install script may have read today's files`);
    }
    if (isWithin(this.checkout.workTree, file) && !locked.includes(true)) this.warnIfUnlisted(path, importer);
    this.warnIfEdited(file, folder, name.slice("node_modules/".length));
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
      if (!isSure) this.vetSetup(name, undefined, isLocked);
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

  private vetSetup(name: string, version: string | undefined, isLocked: boolean): void {
    this.refuseIf(this.setup.mismatch(name, version, isLocked));
    const { unclearFile } = this.setup;
    if (unclearFile === undefined) return;
    this.warn(`ran on today's packages, which its own ${unclearFile} may install otherwise`);
  }

  /** No package manager put such a package there. A script or a person may have, since the revision. */
  private warnIfUnlisted(path: string, importer: string | undefined): void {
    const { checkout, setup } = this;
    const [project, name] = [path.slice(0, path.indexOf("node_modules")), path.replace(/.*node_modules./, "")];
    const isManaged = existsSync(join(checkout.workTree, project, "package.json"));
    // Without a lock file, only its own package.json lists what a package needs.
    const isListed = setup.locks(name) ?? (setup.said(name) !== "" || !checkout.holds(importer ?? ""));
    if (importer === undefined || (isListed && (isManaged || !checkout.holds(importer)))) return;
    this.warn(`ran on today's ${path}, which it does not list`);
  }

  /** As by a person, or by a package that keeps a cache beside its code. */
  private warnIfEdited(file: string, folder: string, name: string): void {
    const timeOf = (path: string) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    const record = join(folder.slice(0, folder.indexOf("node_modules")), NPM_RECORD);
    const installed = Math.max(timeOf(join(folder, "package.json")), timeOf(record));
    if (installed > 0 && timeOf(file) > installed + INSTALL_MS && !this.setup.isPatched(name))
      this.warn(
        `ran on today's ${relative(this.checkout.workTree, file)}, which was written after its package was installed`,
      );
  }

  /** For a file of its own that the revision did not find. Its code may go on without what a build would have made. */
  warnIfIgnored(missing: string): void {
    const { workTree } = this.checkout;
    const today = ["", ".js", ".json"].map((end) => this.checkout.inWorkTree(missing) + end).find(existsSync);
    if (today === undefined || !this.checkout.holds(missing) || today.includes("node_modules")) return;
    if (cached(this.ignored, today, () => isIgnored(workTree, today)))
      this.warn(`looked for ${relative(workTree, today)}, which is there today, and which git ignores`);
  }

  private warn(doubt: string): void {
    addStandingWarning(`revision ${this.checkout.name} ${doubt}; ${CURE}`);
  }

  /** For code that asks which packages there are. No one package can then be vetted. */
  warnIfChanged(deed: string): void {
    if (!this.setup.hasChanged) return;
    this.warn(`${deed} among today's packages, which are not those that it lists`);
  }

  /** The folders of the work tree that hold the file or its twin, nearest first. */
  private foldersOver(file: string): string[] {
    return foldersAbove(this.checkout.inWorkTree(file)).filter((each) => isWithin(this.checkout.workTree, each));
  }

  /** Vets a package whose settings a tsconfig takes over. */
  vetExtended(specifier: string, tsconfig: string): void {
    const isTodays = isAbsolute(specifier) && this.checkout.place(specifier) !== specifier;
    this.refuseIf(isTodays ? `has a tsconfig that extends today's ${specifier}` : undefined);
    const [name = ""] = PACKAGE_NAME.exec(specifier) ?? [];
    const manifest = foldersAbove(tsconfig)
      .map((each) => join(each, "node_modules", name, "package.json"))
      .find(existsSync);
    if (manifest === undefined) return;
    this.vetPackage(realPath(manifest), tsconfig);
    this.vetLinksTo(realPath(manifest), tsconfig);
  }

  /** Refuses a package that was not found, if the revision lists it otherwise. Its code might go on without it. */
  vetAbsent(specifier: string, importer: string): void {
    const [name = ""] = PACKAGE_NAME.exec(specifier.replace(/.*node_modules[\\/]/, "")) ?? [];
    const links = this.foldersOver(importer).map((each) =>
      join(mirrored(this.checkout.base, each), "node_modules", name),
    );
    this.vetUnlinked(name, (folder) => links.some((link) => realPath(link) === folder));
    if (this.setup.said(name) !== "") this.refuseIf(this.setup.mismatch(name));
  }

  private refuseIf(mismatch: string | undefined): void {
    if (mismatch === undefined) return;
    refuse(`revision ${this.checkout.name} ${mismatch}; ${CURE}`);
  }

  /** Returns whether npm's lock file, in a folder above the path, vouches for the package. */
  private vetAt(path: string, folder: string): boolean {
    let isLocked = false;
    for (let top = dirname(path); ; top = dirname(top)) {
      const twins = { old: join(this.checkout.root, top), today: join(this.checkout.workTree, top) };
      const installed = { folder, path: relative(top, path).replaceAll(sep, "/") };
      this.refuseIf(this.versions.mismatch(twins, installed));
      isLocked ||= this.versions.isLocked(twins, installed.path);
      if (top === ".") return isLocked;
    }
  }
}

import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { cached } from "../../support/lists.ts";
import { addStandingWarning } from "../../support/standing-warnings.ts";
import { type Checkout, mirrored } from "./checkout.ts";
import { packagesIn } from "./link-packages.ts";
import { type Listing, PackageVersions, readPackageJson } from "./package-versions.ts";
import { foldersAbove, isWithin, realPath } from "./paths.ts";
import { refuse } from "./refusal.ts";

const CURE = "check the revision out with git worktree, install its packages there, and name the module there";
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

/** A revision runs on today's packages. This refuses each one that it uses, and that is not the one that it had. */
export class PackageVetting {
  private readonly versions = new PackageVersions();
  private readonly links = new Map<string, Link[]>();

  constructor(private readonly checkout: Checkout) {}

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
    const compared = [...new Set([...places.slice(0, found + 1), path])].flatMap((each) => this.vetAt(each, folder));
    this.warnIfUnsure(name.slice("node_modules/".length), compared);
  }

  /** Refuses a file that today's links to packages lead to, in the workspace or elsewhere, if the revision had others. */
  vetLinksTo(file: string, importer: string): void {
    const folders = this.foldersOver(importer);
    const links = folders.flatMap((each) =>
      cached(this.links, each, () => linksIn(join(mirrored(this.checkout.base, each), "node_modules"))),
    );
    for (const { name, folder } of links.filter((link) => isWithin(link.folder, file))) {
      const twins = folders.map((today) => ({ old: mirrored(this.checkout.base, today), today }));
      for (const each of twins)
        this.refuseIf(this.versions.linkMismatch(each, name, folder, (path) => realPath(this.checkout.place(path))));
      // A link is made to the revision's package of that name, which leaves no doubt if it has just one.
      const namesakes = this.checkout.parts.packages.filter(
        (each) => readPackageJson(join(this.checkout.root, each, "package.json"))?.name === name,
      );
      const isSure = namesakes.length === 1 && this.checkout.holds(folder);
      if (!isSure)
        this.warnIfUnsure(
          name,
          twins.map((each) => this.versions.listing(each, `node_modules/${name}`)),
        );
    }
  }

  /** Only npm's lock file says for sure what lay where. Any other change might hide one that no rule here knows. */
  private warnIfUnsure(name: string, listings: readonly Listing[]): void {
    if (listings.includes("locked") || !listings.includes("changed")) return;
    addStandingWarning(
      `revision ${this.checkout.name} lists other packages than today's, and ran on today's ${name}, which may not be the one that it had; ${CURE}`,
    );
  }

  /** For code that asks which packages there are. No one package can then be vetted. */
  warnIfChanged(deed: string, importer: string): void {
    const { base, name } = this.checkout;
    if (!this.foldersOver(importer).some((today) => this.versions.haveChanged({ old: mirrored(base, today), today })))
      return;
    addStandingWarning(`revision ${name} ${deed} among today's packages, which are not those that it lists; ${CURE}`);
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

  /** Refuses a package that the revision lists, and that is no longer listed or installed. Its code might go on without it. */
  vetAbsent(specifier: string, importer: string): void {
    const [name = ""] = PACKAGE_NAME.exec(specifier) ?? [];
    for (const today of this.foldersOver(importer)) {
      const isGone = this.versions.isNew({ old: today, today: mirrored(this.checkout.base, today) }, name);
      this.refuseIf(isGone ? `lists ${name}, which is no longer installed` : undefined);
    }
  }

  private refuseIf(mismatch: string | undefined): void {
    if (mismatch === undefined) return;
    refuse(`revision ${this.checkout.name} ${mismatch}; ${CURE}`);
  }

  /** Returns how far each folder above the path vouches for the package. */
  private vetAt(path: string, folder: string): Listing[] {
    const listings: Listing[] = [];
    for (let top = dirname(path); ; top = dirname(top)) {
      const twins = { old: join(this.checkout.root, top), today: join(this.checkout.workTree, top) };
      const installed = { folder, path: relative(top, path).replaceAll(sep, "/") };
      this.refuseIf(this.versions.mismatch(twins, installed));
      listings.push(this.versions.listing(twins, installed.path));
      if (top === ".") return listings;
    }
  }
}

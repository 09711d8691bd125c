import { existsSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { cached } from "../../support/lists.ts";
import { addStandingWarning } from "../../support/standing-warnings.ts";
import type { Checkout } from "./checkout.ts";
import { isIgnored } from "./git.ts";
import type { PackageSetup } from "./package-setup.ts";
import { NPM_RECORD, readPackageJson } from "./package-versions.ts";
import { isWithin } from "./paths.ts";
import { CURE } from "./refusal.ts";

/** The files of a package are written within this time of each other. */
const INSTALL_MS = 2000;

/** One file of an installed package that a revision gets. */
export interface Use {
  readonly file: string;
  readonly importer: string;
  readonly name: string;
  readonly folder: string;
  /** The folder, from the top of the work tree. */
  readonly path: string;
  /** Whether npm's lock file has the package there. */
  readonly isLocked: boolean;
}

/** Warns of what may be otherwise in an install of the revision, where nothing shows that it is. */
export class PackageDoubts {
  private readonly ignored = new Map<string, boolean>();
  private readonly scripted = new Map<string, boolean>();

  constructor(
    private readonly checkout: Checkout,
    private readonly setup: PackageSetup,
  ) {}

  /** For a package that is installed or linked. */
  aboutName(name: string, isLocked: boolean): void {
    const { setup } = this;
    if (!isLocked && !setup.locks(name) && setup.hasChanged)
      this.warn(`lists other packages than today's, and has no lock file that says which ${name} it had`);
    if (setup.unclearFile !== undefined)
      this.warn(`ran on today's packages, which its own ${setup.unclearFile} may install otherwise`);
  }

  aboutUse(use: Use): void {
    const { file, name, folder, path, isLocked } = use;
    this.aboutName(name, isLocked);
    if (cached(this.scripted, folder, () => runsScript(folder)))
      this.warn(`ran on today's ${path}, whose install script may have read today's files`);
    if (!isLocked && !this.isListed(use)) this.warn(`ran on today's ${path}, which it does not list`);
    // The install may be from before the last pull.
    if (this.setup.isPatched(name)) this.warn(`ran on today's ${path}, which may not have its patch`);
    if (!isLocked && this.setup.locksSeveral(name))
      this.warn(`locks several versions of ${name}, and may have had another in this place`);
    // As by a person, or by a package that keeps a cache beside its code.
    const record = join(folder.slice(0, folder.indexOf("node_modules")), NPM_RECORD);
    const installed = Math.min(...[join(folder, "package.json"), record].map(timeOf).filter(Boolean));
    if (Math.max(timeOf(file), timeOf(join(folder, "package.json"))) > installed + INSTALL_MS)
      this.warn(
        `ran on today's ${join(path, relative(folder, file))}, which was written after its package was installed`,
      );
  }

  /** For a file of its own that the revision did not find. Its code may go on without what a build would have made. */
  aboutMissing(missing: string): void {
    const { checkout } = this;
    const today = ["", ".js", ".json"].map((end) => checkout.inWorkTree(missing) + end).find(existsSync);
    if (today === undefined || !checkout.holds(missing) || today.includes("node_modules")) return;
    if (cached(this.ignored, today, () => isIgnored(checkout.workTree, today)))
      this.warn(`looked for ${relative(checkout.workTree, today)}, which is there today, and which git ignores`);
  }

  /** For code that asks which packages there are. No one package can then be vetted. */
  aboutLookingAt(name: string): void {
    if (this.setup.hasChanged) this.warn(`looked at ${name} among today's packages, which are not those that it lists`);
  }

  /** If not, no package manager put it there. A script or a person may have, since the revision. */
  private isListed({ file, importer, name, path }: Use): boolean {
    const { checkout, setup } = this;
    if (!isWithin(checkout.workTree, file)) return true;
    // Without a lock file, only its own package.json lists what a package needs.
    if (!checkout.holds(importer)) return setup.locks(name) ?? true;
    const isManaged = existsSync(join(checkout.workTree, path.slice(0, path.indexOf("node_modules")), "package.json"));
    return isManaged && (setup.locks(name) ?? setup.said(name) !== "");
  }

  private warn(doubt: string): void {
    addStandingWarning(`revision ${this.checkout.name} ${doubt}; ${CURE}`);
  }
}

function runsScript(folder: string): boolean {
  const scripts = Object(readPackageJson(join(folder, "package.json"))?.scripts);
  return Object.keys(scripts).some((name) => /^(pre|post)?install$/.test(name));
}

function timeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

import { existsSync, readFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { satisfies, validRange } from "semver";
import { digestOfCode } from "../../support/digest.ts";
import { cached } from "../../support/lists.ts";
import { bytesOf, filesIn, isFile, isFolder, realPath } from "../../support/paths.ts";
import type { Checkout } from "./checkout.ts";
import { type ArchiveComparison, compareWithArchive } from "./package-archive.ts";

export const NPM_LOCKS = ["npm-shrinkwrap.json", "package-lock.json"];
/** Where npm notes what it has installed, even with --no-save. */
const NPM_RECORD = join("node_modules", ".package-lock.json");

const OVERRIDING_FIELDS = ["overrides", "resolutions", "pnpm"] as const;
const RANGE_FIELDS = ["optionalDependencies", "dependencies", "devDependencies", "peerDependencies"] as const;
type Field = (typeof OVERRIDING_FIELDS | typeof RANGE_FIELDS)[number];

export interface PackageJson extends Partial<Record<Field, Readonly<Record<string, unknown>>>> {
  readonly name?: string;
  readonly version?: string;
  /** In a lock file, as are the next four. */
  readonly link?: boolean;
  readonly resolved?: string;
  readonly hasInstallScript?: boolean;
  readonly integrity?: string;
  readonly packages?: Readonly<Record<string, PackageJson>>;
}

/** One folder of a project, in a revision and in the work tree. */
export interface Twins {
  readonly old: string;
  readonly today: string;
}

export interface Installed {
  readonly folder: string;
  /** The folder as a lock file names it. */
  readonly path: string;
}

/** Compares what a revision asks for with what lies in node_modules. */
export class PackageVersions {
  private readonly differences = new Map<string, string>();
  private readonly copies = new Map<string, boolean>();
  private readonly archives = new Map<string, ArchiveComparison | undefined>();
  private readonly manifests = new Map<string, PackageJson>();

  /** How the folder's files in the revision differ from the package that is installed, if they do. */
  mismatch({ old, today }: Twins, { folder, path }: Installed): string | undefined {
    const name = path.slice(path.lastIndexOf("node_modules/") + "node_modules/".length);
    const ranges = this.rangesOf(old, name);
    const source = ranges.find((range) => range.startsWith("file:"));
    const within = (top: string) => join(top, source?.slice("file:".length) ?? "");
    const changed = source && this.differingFile({ old: within(old), today: within(today) }, folder);
    if (changed) return `has another ${changed} in ${source} than the copy that is installed`;

    const version = this.versionIn(folder);
    const differs = (wanted: string) => `${wanted}, and ${version ?? "another"} is installed`;
    const locked = this.lockEntry(old, path);
    if (locked?.link) return differs(`links ${name} to a folder`);
    if (locked?.version && locked.version !== version) return differs(`locks ${name} to version ${locked.version}`);
    const current = [this.lockEntry(today, path), this.json(join(today, NPM_RECORD)).packages?.[path]];
    if (locked && current.some((each) => each && each.version === locked.version && isOtherSource(locked, each)))
      return `locks ${name} to ${locked.resolved}, and another is installed`;

    const origin = current[1]?.resolved;
    const isAskedFor = (range: string) =>
      resolve(today, pathIn(range) ?? range) === resolve(today, pathIn(origin ?? "") ?? "");
    if (!locked && origin?.startsWith("file:") && ranges.length > 0 && !ranges.some(isAskedFor))
      return `asks for ${name} ${ranges[0]}, and ${origin} is installed`;

    // An override may put a version in place that the ranges do not allow.
    const manifest = this.json(join(old, "package.json"));
    if (
      version === undefined ||
      locked ||
      OVERRIDING_FIELDS.some((field) => JSON.stringify(manifest[field])?.includes(name))
    )
      return undefined;
    const unmet = ranges.find((range) => validRange(range) && !satisfies(version, range, { includePrerelease: true }));
    return unmet && differs(`asks for ${name} ${unmet}`);
  }

  /** How the package differs from the archive that the revision locks, if that is at hand. The code uses the file `used`. */
  archiveMismatch({ old }: Twins, { folder, path }: Installed, used: string): string | undefined {
    const { integrity, hasInstallScript } = this.lockEntry(old, path) ?? {};
    const archive = cached(this.archives, `${integrity} ${folder}`, () => compareWithArchive(folder, integrity));
    if (!archive) return undefined;
    const name = relative(folder, used).replaceAll(sep, "/");
    const isAdded = isFile(used) && !archive.files.includes(name);
    // Its script may swap a file that the code does not use, as esbuild's does its command.
    const file = isAdded ? name : archive.changed.find((each) => !hasInstallScript || each === name);
    return file && `locks an archive with another ${file} than today's ${path} has, or none`;
  }

  versionIn(folder: string): string | undefined {
    return this.json(join(folder, "package.json")).version;
  }

  /** Whether npm's lock file in the revision's folder says which package lay at the path. */
  isLocked({ old }: Twins, path: string): boolean {
    return this.lockEntry(old, path) !== undefined;
  }

  /** How the revision's package differs, if the installed `folder` is a copy of today's and the code uses this file of it. */
  copyMismatch({ old, today }: Twins, folder: string, used: string): string | undefined {
    const { name } = this.json(join(folder, "package.json"));
    if (name === undefined || name !== this.json(join(old, "package.json")).name) return undefined;
    const isCopy = existsSync(join(today, used)) && isSame(today, folder, used);
    const changed = isCopy && this.differingFile({ old, today }, folder);
    return changed
      ? `has another ${changed} in its package ${name} than the copy that is installed, or none`
      : undefined;
  }

  /** Whether the revision's folder has all the files of the installed one. */
  isCopyOf(old: string, copy: string): boolean {
    return cached(this.copies, `${old}\0${copy}`, () => filesIn(copy).every((file) => isSame(old, copy, file)));
  }

  /** How the revision differs, where the package is a link to `folder`. */
  linkMismatch({ old, today }: Twins, name: string, folder: string, checkout: Checkout): string | undefined {
    const placed = (path: string) => realPath(checkout.place(path));
    const differs = (wanted: string) => `${wanted}, and today it is a link to another folder`;
    const locked = this.lockEntry(old, `node_modules/${name}`);
    if (locked && !locked.link) return differs(`locks ${name} to version ${locked.version}`);
    if (locked?.link && placed(resolve(today, locked.resolved ?? "")) !== folder)
      return differs(`links ${name} to ${locked.resolved}`);
    const version = this.versionIn(folder) ?? "0.0.0";
    const moved = this.rangesOf(old, name).find((range) => {
      const path = pathIn(range);
      if (path !== undefined) return placed(resolve(today, path)) !== folder;
      // Only a package of the workspace is linked for a range. Any other link was made by hand, as `npm link` does.
      if (!checkout.holds(folder)) return true;
      return !/^(\*|workspace:|catalog:)/.test(range) && !satisfies(version, range, { includePrerelease: true });
    });
    return moved && differs(`asks for ${name} ${moved}`);
  }

  private rangesOf(folder: string, name: string): string[] {
    const manifest = this.json(join(folder, "package.json"));
    return RANGE_FIELDS.map((field) => manifest[field]?.[name]).filter((range) => typeof range === "string");
  }

  private lockEntry(folder: string, path: string): PackageJson | undefined {
    return NPM_LOCKS.map((lock) => this.json(join(folder, lock)).packages?.[path]).find(Boolean);
  }

  /** The first file in which a copy of today's folder is not one of the revision's. A copy may leave files out. */
  private differingFile({ old, today }: Twins, copy: string): string {
    const differs = (file: string) => {
      const [wasThere, isThere, isCopied] = [old, today, copy].map((folder) => existsSync(join(folder, file)));
      return wasThere && isCopied ? !isSame(old, copy, file) : wasThere !== isThere;
    };
    const files = () => (isFolder(realPath(old)) ? [...filesIn(copy), ...filesIn(old)] : []);
    return cached(this.differences, `${old}\0${copy}`, () => files().find(differs) ?? "");
  }

  private json(file: string): PackageJson {
    return cached(this.manifests, file, () => readPackageJson(file) ?? {});
  }
}

function isSame(one: string, other: string, file: string): boolean {
  return digestOfCode(bytesOf(join(one, file))) === digestOfCode(bytesOf(join(other, file)));
}

/** The folder that a range names, if it names one. */
function pathIn(range: string): string | undefined {
  return /^(?:file:|link:|portal:|(?=\.{0,2}\/))(.*)/.exec(range)?.[1];
}

/** As with a git dependency at another commit. A change of registry alone, or of the kind of digest, is none. */
function isOtherSource(old: PackageJson, current: PackageJson): boolean {
  const [before, now] = [old.integrity, current.integrity];
  if (before !== undefined && before.slice(0, 5) === now?.slice(0, 5)) return before !== now;
  return old.resolved !== undefined && current.resolved !== undefined && old.resolved !== current.resolved;
}

export function readPackageJson(file: string): PackageJson | undefined {
  try {
    return JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
  } catch {
    return undefined;
  }
}

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { satisfies, validRange } from "semver";
import { digestOfCode } from "../../support/digest.ts";
import { cached } from "../../support/lists.ts";

const NPM_LOCKS = ["npm-shrinkwrap.json", "package-lock.json"];
const LOCKS = [...NPM_LOCKS, "yarn.lock", "pnpm-lock.yaml", "bun.lock"];

/** Each can pin a package. */
const RANGE_FIELDS = [
  "overrides",
  "resolutions",
  "optionalDependencies",
  "dependencies",
  "devDependencies",
  "peerDependencies",
] as const;

export interface PackageJson extends Partial<Record<(typeof RANGE_FIELDS)[number], Readonly<Record<string, string>>>> {
  readonly pnpm?: unknown;
  readonly workspaces?: unknown;
  readonly name?: string;
  readonly version?: string;
  /** In a lock file, as are the next three. */
  readonly link?: boolean;
  readonly resolved?: string;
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

/** Whether a revision's folder pins a package in npm's lock file, or else lists the same packages as today's. */
export type Listing = "locked" | "unchanged" | "changed";

/** Compares the packages that a revision asks for with those that are installed. */
export class PackageVersions {
  private readonly texts = new Map<string, string>();
  private readonly differences = new Map<string, string>();
  private readonly locked = new Map<string, boolean>();
  private readonly manifests = new Map<string, PackageJson>();

  /** How the folder's files in the revision differ from the package that is installed, if they do. */
  mismatch({ old, today }: Twins, { folder, path }: Installed): string | undefined {
    const name = path.slice(path.lastIndexOf("node_modules/") + "node_modules/".length);
    if (this.isNew({ old, today }, name)) return `does not list ${name}, which is installed today`;
    const ranges = this.rangesOf({ old, today }, name);
    const source = ranges.find(({ before }) => before?.startsWith("file:"))?.before;
    const changed = source && this.differingFile(join(old, source.slice("file:".length)), folder);
    if (changed) return `has another ${changed} in ${source} than the copy that is installed`;

    const [locked, current] = [old, today].map((each) => this.lockEntry(each, path));
    if (locked && current && !locked.link && locked.version === current.version && isOtherSource(locked, current))
      return `locks ${name} to ${locked.resolved}`;
    const { version } = this.json(join(folder, "package.json"));
    if (version === undefined) return undefined;
    const differs = (wanted: string) => `${wanted}, and ${version} is installed`;

    if (locked?.link && !current?.link) return differs(`links ${name} to a folder`);
    if (locked?.version && locked.version !== version) return differs(`locks ${name} to version ${locked.version}`);
    if (locked?.version) return undefined;

    const lock = LOCKS.find((file) =>
      locksAnother(this.text(join(old, file)), this.text(join(today, file)), name, version),
    );
    if (lock) return differs(`locks ${name} to another version in ${lock}`);

    // An override may put a version in place that the other ranges do not allow.
    const isPinnedElsewhere = ranges.slice(0, 2).some(({ before }) => before !== undefined);
    const moved = ranges.find(({ before, now }) => {
      if (
        before !== undefined &&
        validRange(before) &&
        !isPinnedElsewhere &&
        !satisfies(version, before, { includePrerelease: true })
      )
        return true;
      const wanted = before?.replace(/^[~^=]/, "") ?? version;
      // Where it is no longer asked for, only another major version shows that it is not what was installed then.
      return before !== now && (now ? wanted !== version : Number.parseInt(wanted, 10) < Number.parseInt(version, 10));
    });
    return moved && differs(`asks for ${name} ${moved.before}`);
  }

  listing(twins: Twins, path: string): Listing {
    return this.lockEntry(twins.old, path) ? "locked" : this.haveChanged(twins) ? "changed" : "unchanged";
  }

  haveChanged({ old, today }: Twins): boolean {
    const ranges = (folder: string) =>
      JSON.stringify(
        ([...RANGE_FIELDS, "pnpm", "workspaces"] as const).map(
          (field) => this.json(join(folder, "package.json"))[field],
        ),
      );
    // A file that git does not hold says nothing of the past.
    const differs = (file: string) =>
      this.text(join(old, file)) !== "" && this.text(join(old, file)) !== this.text(join(today, file));
    return (
      [...LOCKS, "pnpm-workspace.yaml"].some(differs) || (differs("package.json") && ranges(old) !== ranges(today))
    );
  }

  /** How the revision's package differs, if the installed `folder` is a copy of today's and the code uses this file of it. */
  copyMismatch({ old, today }: Twins, folder: string, used: string): string | undefined {
    const { name } = this.json(join(folder, "package.json"));
    if (name === undefined || name !== this.json(join(old, "package.json")).name) return undefined;
    const isCopied = (from: string, file: string) =>
      existsSync(join(from, file)) &&
      digestOfCode(this.text(join(from, file))) === digestOfCode(this.text(join(folder, file)));
    const changed = [used, "package.json"].find((file) => isCopied(today, file) && !isCopied(old, file));
    return changed && `has another ${changed} in its package ${name} than the copy that is installed, or none`;
  }

  /** How the revision differs, where the package is a link to `folder`. `placed` says what the revision gets for a path. */
  linkMismatch(twins: Twins, name: string, folder: string, placed: (path: string) => string): string | undefined {
    const { old, today } = twins;
    const differs = (wanted: string) => `${wanted}, and today it is a link to another folder`;
    const [locked, current] = [old, today].map((each) => this.lockEntry(each, `node_modules/${name}`));
    if (locked?.version && current?.link) return differs(`locks ${name} to version ${locked.version}`);
    if (locked?.link && placed(resolve(today, locked.resolved ?? "")) !== folder)
      return differs(`links ${name} to ${locked.resolved}`);
    if (this.isNew(twins, name)) return `does not list ${name}, which is installed today`;
    const { version } = this.json(join(folder, "package.json"));
    const moved = this.rangesOf(twins, name).find(({ before, now }) => {
      if (before === undefined) return false;
      const [, path] = /^(?:file:|link:|portal:|(?=\.{0,2}\/))(.*)/.exec(before) ?? [];
      if (path !== undefined) return placed(resolve(today, path)) !== folder;
      return before !== now && !/^(\*|workspace:)/.test(before) && before.replace(/^[~^=]/, "") !== version;
    });
    return moved && differs(`asks for ${name} ${moved.before}`);
  }

  /** Whether today's lock file or package.json lists a package that the revision's does not. Old code may only try it. */
  isNew({ old, today }: Twins, name: string): boolean {
    const isLocked = (folder: string) => cached(this.locked, `${folder}\0${name}`, () => this.locks(folder, name));
    if (isLocked(old) || this.rangesOf({ old, today }, name).some(({ before }) => before !== undefined)) return false;
    if (isLocked(today) && LOCKS.some((lock) => this.text(join(old, lock)) !== "")) return true;
    return (
      this.text(join(old, "package.json")) !== "" &&
      this.rangesOf({ old, today }, name).some(({ now }) => now !== undefined)
    );
  }

  private locks(folder: string, name: string): boolean {
    return LOCKS.some((lock) => {
      const { packages } = NPM_LOCKS.includes(lock) ? this.json(join(folder, lock)) : {};
      if (!packages) return entryOf(name).test(this.text(join(folder, lock)));
      return Object.keys(packages).some((path) => path.endsWith(`node_modules/${name}`));
    });
  }

  private rangesOf({ old, today }: Twins, name: string) {
    return RANGE_FIELDS.map((field) => {
      const [before, now] = [old, today].map((each) => this.json(join(each, "package.json"))[field]?.[name]);
      return { before: typeof before === "string" ? before : undefined, now };
    });
  }

  private lockEntry(folder: string, path: string): PackageJson | undefined {
    return NPM_LOCKS.map((lock) => this.json(join(folder, lock)).packages?.[path]).find(Boolean);
  }

  /** The first file that both folders have, with other contents. */
  private differingFile(original: string, copy: string): string {
    const differs = (file: string) =>
      existsSync(join(original, file)) &&
      digestOfCode(this.text(join(original, file))) !== digestOfCode(this.text(join(copy, file)));
    const files = () => readdirSync(copy, { recursive: true, encoding: "utf8" });
    return cached(this.differences, `${original}\0${copy}`, () => files().find(differs) ?? "");
  }

  private text(file: string): string {
    return cached(this.texts, file, () => {
      try {
        return readFileSync(file, "utf8");
      } catch {
        return "";
      }
    });
  }

  private json(file: string): PackageJson {
    return cached(this.manifests, file, () => readPackageJson(file) ?? {});
  }
}

/** As with a git dependency at another commit. A change of registry alone, or of the kind of digest, is none. */
function isOtherSource(old: PackageJson, current: PackageJson): boolean {
  const hasMoved = old.resolved !== undefined && current.resolved !== undefined && old.resolved !== current.resolved;
  return hasMoved && (old.integrity === undefined || old.integrity !== current.integrity);
}

/** In every manager's lock file, a package's version and commit are on a line that names it, or on the next two. */
function entryOf(name: string): RegExp {
  return new RegExp(`^\\s*["'/]*${escaped(name)}[@/"].*(\\r?\\n\\s*"?(version|resol\\w+)\\b.*){0,2}`, "gm");
}

function escaped(name: string): string {
  return name.replace(/[^\w]/g, "\\$&");
}

function locksAnother(old: string, current: string, name: string, version: string): boolean {
  if (old === current) return false;
  const [before = [], now = []] = [old, current].map(
    (lock): string[] => lock.match(entryOf(name))?.join("\n").match(PIN) ?? [],
  );
  if (before.length === 0) return false;
  // Of several versions, the lines that name the package say which went where, as in a catalog.
  const mentions = (lock: string) =>
    lock.match(new RegExp(`^\\s*["']?${escaped(name)}["']?:.*(\\r?\\n\\s*(specifier|version):.*){0,2}`, "gm"))?.join();
  if (new Set(before).size > 1 && mentions(old) !== mentions(current)) return true;
  const [installed] = version.match(PIN) ?? [];
  return (
    !before.includes(installed ?? "") ||
    (now.length > 0 && before.some((pin) => pin !== installed && !now.includes(pin)))
  );
}

/** A version that is no range, or a commit. */
const PIN = /(?<![\d.^~>=])\d+\.\d+\.\d+(-[\w.-]+?(?=\.tgz|[^\w.-]|$))?|\b[0-9a-f]{40}\b/g;

export function readPackageJson(file: string): PackageJson | undefined {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}

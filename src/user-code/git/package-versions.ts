import { readFileSync } from "node:fs";
import { join } from "node:path";
import { digestOfCode } from "../../support/digest.ts";
import { cached } from "../../support/lists.ts";

const NPM_LOCKS = ["npm-shrinkwrap.json", "package-lock.json"];
const LOCKS = [...NPM_LOCKS, "yarn.lock", "pnpm-lock.yaml", "bun.lock"];

/** The first that names a package decides its version. */
const RANGE_FIELDS = [
  "overrides",
  "resolutions",
  "optionalDependencies",
  "dependencies",
  "devDependencies",
  "peerDependencies",
] as const;

export interface PackageJson extends Partial<Record<(typeof RANGE_FIELDS)[number], Readonly<Record<string, string>>>> {
  readonly name?: string;
  readonly version?: string;
  /** In a lock file, as are the next two. */
  readonly resolved?: string;
  readonly integrity?: string;
  readonly packages?: Readonly<Record<string, PackageJson>>;
}

/** One folder of a project, in a revision and in the work tree. */
export interface Twins {
  readonly old: string;
  readonly today: string;
}

/** A file of an installed package. */
export interface Installed {
  readonly folder: string;
  /** From that folder. */
  readonly file: string;
  /** The folder as a lock file names it. */
  readonly path: string;
}

/** Compares the packages that a revision asks for with those that are installed. */
export class PackageVersions {
  private readonly texts = new Map<string, string>();
  private readonly manifests = new Map<string, PackageJson>();

  /** How the folder's files in the revision differ from the package that is installed, if they do. */
  mismatch({ old, today }: Twins, { folder, file, path }: Installed): string | undefined {
    const name = path.slice(path.lastIndexOf("node_modules/") + "node_modules/".length);
    const [before, now] = [old, today].map((each) => {
      const manifest = this.json(join(each, "package.json"));
      return RANGE_FIELDS.map((field) => manifest[field]?.[name]).find((range) => typeof range === "string");
    });
    const original = before?.startsWith("file:") && this.text(join(old, before.slice("file:".length), file));
    if (original && digestOfCode(original) !== digestOfCode(this.text(join(folder, file))))
      return `has another ${file} in ${before} than the copy that is installed`;

    const { version } = this.json(join(folder, "package.json"));
    if (version === undefined) return undefined;
    const differs = (wanted: string) => `${wanted}, and ${version} is installed`;

    const [locked, current] = [old, today].map((each) =>
      NPM_LOCKS.map((lock) => this.json(join(each, lock)).packages?.[path]).find((entry) => entry?.version),
    );
    if (locked && locked.version !== version) return differs(`locks ${name} to version ${locked.version}`);
    if (locked) return current && isOtherSource(locked, current) ? `locks ${name} to ${locked.resolved}` : undefined;

    const lock = LOCKS.find((file) => {
      const text = this.text(join(old, file));
      return text !== this.text(join(today, file)) && locksAnother(text, name, version);
    });
    if (lock) return differs(`locks ${name} to another version in ${lock}`);

    const wanted = before?.replace(/^[~^=]/, "") ?? version;
    // Where it is no longer asked for, only another major version shows that it is not what was installed then.
    const isChanged =
      before !== now && (now ? wanted !== version : Number.parseInt(wanted, 10) < Number.parseInt(version, 10));
    return isChanged ? differs(`asks for ${name} ${before}`) : undefined;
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

/** In every manager's lock file, a package's version is on a line that names it, or on the next. */
function locksAnother(lock: string, name: string, version: string): boolean {
  const literal = (text: string) => text.replace(/[^\w]/g, "\\$&");
  const entries = lock.match(new RegExp(`^\\s*["'/]*${literal(name)}[@/"].*(\\r?\\n\\s*"?version\\b.*)?`, "gm"));
  const isInstalled = new RegExp(`(?<![\\d.])${literal(version)}(?![\\d.-])`);
  return entries !== null && !entries.some((entry) => isInstalled.test(entry));
}

export function readPackageJson(file: string): PackageJson | undefined {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}

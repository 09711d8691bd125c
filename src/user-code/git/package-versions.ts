import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cached } from "../../support/lists.ts";

const NPM_LOCKS = ["npm-shrinkwrap.json", "package-lock.json"];
const LOCKS = [...NPM_LOCKS, "yarn.lock", "pnpm-lock.yaml", "bun.lock"];

export interface PackageJson {
  readonly name?: string;
  readonly version?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  /** In a lock file. */
  readonly packages?: Readonly<Record<string, PackageJson>>;
}

/** One folder of a project, in a revision and in the work tree. */
export interface Twins {
  readonly old: string;
  readonly today: string;
}

/** Compares the packages that a revision asks for with those that are installed. */
export class PackageVersions {
  private readonly texts = new Map<string, string>();
  private readonly manifests = new Map<string, PackageJson>();

  /** How the folder's files in the revision differ from the package that is installed at `path` below it, if they do. */
  mismatch({ old, today }: Twins, path: string): string | undefined {
    const name = path.slice(path.lastIndexOf("node_modules/") + "node_modules/".length);
    const { version } = this.json(join(today, path, "package.json"));
    if (version === undefined) return undefined;
    const differs = (wanted: string) => `${wanted}, and ${version} is installed`;

    const locked = NPM_LOCKS.map((lock) => this.json(join(old, lock)).packages?.[path]?.version).find(Boolean);
    if (locked) return locked === version ? undefined : differs(`locks ${name} to version ${locked}`);

    const lock = LOCKS.find((file) => {
      const text = this.text(join(old, file));
      return text !== this.text(join(today, file)) && locksAnother(text, name, version);
    });
    if (lock) return differs(`locks ${name} to another version in ${lock}`);

    const [before, now] = [old, today].map((folder) => {
      const { dependencies, devDependencies } = this.json(join(folder, "package.json"));
      return dependencies?.[name] ?? devDependencies?.[name];
    });
    const isChanged = before && now && before !== now && before.replace(/^[~^=]/, "") !== version;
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

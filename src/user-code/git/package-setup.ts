import { basename, join, relative, sep } from "node:path";
import { cached } from "../../support/lists.ts";
import { bytesOf, filesIn } from "../../support/paths.ts";
import type { Checkout } from "./checkout.ts";
import { NPM_LOCKS } from "./package-versions.ts";

const TEXT_LOCKS = ["yarn.lock", "pnpm-lock.yaml", "bun.lock"];
/** Many projects keep these out of git. One that the revision lacks says nothing of the past. */
const OFTEN_IGNORED = [...NPM_LOCKS, ...TEXT_LOCKS, "bun.lockb", ".npmrc"];
const LISTS = [...NPM_LOCKS, ...TEXT_LOCKS, "package.json", "pnpm-workspace.yaml", "yalc.lock"];
const SETTINGS = [".npmrc", ".yarnrc", ".yarnrc.yml", ".pnpmfile.cjs", "bunfig.toml", "bun.lockb"];
const PATCH_FOLDERS = ["patches", join(".yarn", "patches")];
const LISTING_FIELD = /dependencies|^(overrides|resolutions|pnpm|workspaces|catalogs?)/i;
const INSTALL_SCRIPT = /^((pre|post)?install|prepare|dependencies)$/;

/** A version that is no range, or a commit. */
const PIN = /(?<![\d.^~>=])\d+\.\d+\.\d+(-[\w.-]+?(?=\.tgz|[^\w.-]|$))?|\b[0-9a-f]{40}\b/g;
/** What makes a package more than its version from the registry. */
const OTHER_SOURCE = /\b(file|link|portal|patch|workspace|catalog|github|git)[:+]|npm:[a-z@]|patch_?hash|tarball/i;

/** One thing that an install goes by, as the revision has it and as it is today. */
interface Part {
  /** Its path from the top of the work tree. */
  readonly file: string;
  /** Whether it lists packages by name. Any other is a patch, an archive, a setting or a script. */
  readonly isList: boolean;
  readonly old: string;
  readonly today: string;
}

/** What one list says of one package. */
interface Mentions {
  readonly file: string;
  readonly old: readonly string[];
  readonly today: readonly string[];
}

/**
 * All in a repository that decides what an install puts in node_modules. Today's copy of a package stands in for the
 * revision's if both say the very same about it, whatever that means to their package manager.
 */
export class PackageSetup {
  private known: readonly Part[] | undefined;
  private readonly verdicts = new Map<string, string>();

  constructor(private readonly checkout: Checkout) {}

  /** Most revisions use no package, and a lock file is long. */
  private get parts(): readonly Part[] {
    this.known ??= [...new Set([".", ...this.checkout.parts.packages])].flatMap((folder) => this.partsIn(folder));
    return this.known;
  }

  get hasChanged(): boolean {
    return this.parts.some(({ old, today }) => old !== today);
  }

  /**
   * Why the revision may have had another package of this name than the installed `version`, or none. If `isLocked`, npm's
   * lock file has vouched for it, and that accounts for each package.json.
   */
  mismatch(name: string, version?: string, isLocked = false): string | undefined {
    const find = () => this.changedSource(name) ?? this.changedList(name, version, isLocked) ?? "";
    return cached(this.verdicts, `${name} ${version} ${isLocked}`, find) || undefined;
  }

  get hasWorkspaces(): boolean {
    return this.parts.some(
      ({ file, old }) => old !== "" && (file.endsWith("pnpm-workspace.yaml") || old.includes('\n "workspaces":')),
    );
  }

  isPatched(name: string): boolean {
    return this.parts.some(({ file }) => isPatchFor(name, file));
  }

  /** Whether a lock file of the revision has the package from a registry. */
  isFetched(name: string): boolean {
    return /sha\d+-|checksum: |\.tgz/.test(this.said(name));
  }

  /** All that the revision's lists say about the package. */
  said(name: string): string {
    return this.parts.flatMap(({ isList, old }) => (isList ? mentions(old, name) : [])).join("\n");
  }

  /** A patch, an archive, a setting or an install script that names the package, or that the lists name beside it. */
  private changedSource(name: string): string | undefined {
    const isOfIt = ({ file, old, today }: Part) =>
      isPatchFor(name, file) || this.said(name).includes(basename(file)) || naming(name).test(`${old} ${today}`);
    const part = this.parts.find((each) => !each.isList && each.old !== each.today && isOfIt(each));
    return part && `has another ${part.file} than today's, or none, and ${name} may be made from that`;
  }

  private changedList(name: string, version: string | undefined, isLocked: boolean): string | undefined {
    const lists = this.parts
      .filter(({ file, isList }) => isList && !(isLocked && [...NPM_LOCKS, "package.json"].includes(basename(file))))
      .map(({ file, old, today }) => ({ file, old: mentions(old, name), today: mentions(today, name) }));
    const installed = version === undefined ? "" : `, and ${version} is installed`;
    const locks = lists.filter(({ file, old }) => OFTEN_IGNORED.includes(basename(file)) && old.length > 0);
    const [pin] = version?.match(PIN) ?? [];
    const pinning = locks.filter(({ old }) => pinsIn(old, name).length > 0);
    if (pin !== undefined && pinning[0] && !pinning.some(({ old }) => pinsIn(old, name).includes(pin)))
      return `locks ${name} to another version in ${pinning[0].file}${installed}`;

    const changed = lists.find(({ old, today }) => `${old}` !== `${today}`);
    if (!changed || (pin !== undefined && knowsOnly(pin, name, lists, pinning))) return undefined;
    if (changed.old.length === 0) return `does not list ${name} in ${changed.file}, as today's does`;
    return `lists ${name} otherwise than today's ${changed.file} does${installed}`;
  }

  private partsIn(folder: string): Part[] {
    const tops = [this.checkout.root, this.checkout.workTree];
    const both = <Value>(get: (folder: string) => Value) => tops.map((top) => get(join(top, folder)));
    const part = (name: string, isList: boolean, text = (each: string) => each): Part[] => {
      const [old = "", today = ""] = both((each) => text(bytesOf(join(each, name)).replaceAll("\r\n", "\n")));
      if (old === "" && (today === "" || OFTEN_IGNORED.includes(name))) return [];
      return [{ file: relative(".", join(folder, name)).replaceAll(sep, "/"), isList, old, today }];
    };
    const manifest = [
      ...part("package.json", true, (text) => fieldsOf(jsonIn(text), LISTING_FIELD)),
      ...part("package.json", false, (text) => fieldsOf(Object(jsonIn(text).scripts), INSTALL_SCRIPT)),
    ];
    const named = manifest
      .flatMap(({ old, today }) => `${old} ${today}`.match(/[\w@./+-]+\.[a-z]\w*/g) ?? [])
      .filter((name) => !join(folder, name).startsWith(".."));
    const patches = PATCH_FOLDERS.flatMap((patches) =>
      both((each) => filesIn(join(each, patches)).map((name) => join(patches, name))).flat(),
    );
    return [
      ...manifest,
      ...LISTS.filter((name) => name !== "package.json").flatMap((name) =>
        part(name, true, NPM_LOCKS.includes(name) ? (text) => fieldsOf(jsonIn(text), /./) : undefined),
      ),
      ...[...new Set([...SETTINGS, ...patches, ...named])].flatMap((name) => part(name, false)),
    ];
  }
}

function isPatchFor(name: string, file: string): boolean {
  const words = (text: string) => `-${text}-`.replace(/[^a-z\d]+/gi, "-");
  return /\.(patch|diff)$/.test(file) && words(basename(file)).startsWith(words(name));
}

function jsonIn(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text.slice(text.indexOf("{"))));
  } catch {
    return {};
  }
}

/** As indented text, or "" if there are none. */
function fieldsOf(record: Record<string, unknown>, wanted: RegExp): string {
  const fields = Object.entries(record).filter(([name]) => wanted.test(name));
  return fields.length > 0 ? JSON.stringify(Object.fromEntries(fields), null, 1) : "";
}

function naming(name: string): RegExp {
  return new RegExp(`(?<![\\w.-]|@[\\w.-]+/)${name.replace(/\W/g, "\\$&")}(?![\\w.-])`);
}

/** Each line that names the package, with the lines that are indented below it. Every package manager writes that way. */
function mentions(text: string, name: string): string[] {
  const [found, pattern]: [string[], RegExp] = [[], naming(name)];
  let depth = Number.POSITIVE_INFINITY;
  for (const line of text.includes(name) ? text.split("\n") : []) {
    const [indent, content] = [line.search(/\S/), line.trim().replace(/,$/, "")];
    if (indent > depth) found.push(`${found.pop()}\n${content}`);
    else if (pattern.test(line)) {
      found.push(content);
      depth = indent;
    } else depth = Number.POSITIVE_INFINITY;
  }
  return found;
}

/** The versions of the package itself. An entry names those of its dependencies on other lines. */
function pinsIn(entries: readonly string[], name: string): string[] {
  const isOwn = (line: string) => naming(name).test(line) || /^"?(version|resol\w+)\b/.test(line);
  return entries.flatMap((entry) => entry.split("\n").filter(isOwn).join().match(PIN) ?? []);
}

/** Ranges and dependents may change freely, while the revision knows only the installed version, from the registry. */
function knowsOnly(pin: string, name: string, lists: readonly Mentions[], locks: readonly Mentions[]): boolean {
  if (lists.some((list) => OTHER_SOURCE.test(`${list.old} ${list.today}`) || hasOtherDigest(list))) return false;
  const isKept = (each: string, { today }: Mentions) =>
    each === pin || (!each.includes(".") && `${today}`.includes(each));
  if (locks.length > 0) return locks.every((lock) => pinsIn(lock.old, name).every((each) => isKept(each, lock)));
  // With no lock file, a package is still the one that it was if it has only been struck off, or is the lowest of its range.
  const versions = lists.flatMap(({ old }) => `${old}`.match(/\d[\w.-]*/g) ?? []);
  return (
    lists.every(({ today }) => today.length === 0) || (versions.length > 0 && versions.every((each) => each === pin))
  );
}

function hasOtherDigest({ old, today }: Mentions): boolean {
  const digests = `${old}`.match(/sha512-[\w+/]+|checksum: \S+/g) ?? [];
  return today.length > 0 && digests.some((digest) => !`${today}`.includes(digest));
}

import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { addAssumption } from "../support/caveats.ts";
import { digest, digestOfCode } from "../support/digest.ts";
import { cached } from "../support/lists.ts";
import type { Checkout } from "./git/checkout.ts";
import { treeOf } from "./git/git.ts";
import { SCRATCH_VARIABLE } from "./git/scratch-folder.ts";

/** What a result rests on: a file's code, its bytes or a folder's names, its being there, a git revision, or a `$NAME`. */
export type Observation = "code" | "content" | "presence" | "revision" | "variable";

/** The state of each thing that users' code has read and that no fingerprint covers, by "observation path". */
export type ObservedFiles = Readonly<Record<string, string>>;

const observed: Record<string, string> = {};

const firstStates = new Map<string, string>();

const UNKNOWN = "unknown";

const STATES: Record<Observation, (path: string) => string> = {
  code: (path) => digestOfCode(readFileSync(path, "utf8")),
  content(path) {
    const stats = statSync(path);
    if (stats.isDirectory()) return digest(readdirSync(path).sort().join("/"));
    // To read a pipe or a device would take its data from the code.
    return stats.isFile() ? digest(readFileSync(path)) : UNKNOWN;
  },
  presence: (path) => (statSync(path).isDirectory() ? "folder" : "file"),
  revision: (path) => treeOf(dirname(path), decodeURIComponent(basename(path))),
  variable: (name) => stateOfVariable(name.slice(1), process.env),
};

/** Stands for the list of names, on which code rests that copies them all. */
export const ALL_NAMES = "*";
/** The same where a package has listed them. Machines always differ in some, so shards may. */
export const NAMES_FOR_A_PACKAGE = "**";

const markOf = (name: string) => digest(name).slice(0, 6);

/** A digest, since the value may be a secret. */
function stateOfVariable(name: string, variables: NodeJS.ProcessEnv): string {
  const names = () => Object.keys(variables).filter((each) => each !== SCRATCH_VARIABLE);
  if (name === NAMES_FOR_A_PACKAGE) return names().map(markOf).sort().join(" ");
  const value = name === ALL_NAMES ? names().sort().join() : variables[name];
  return typeof value === "string" ? digest(value) : "missing";
}

const variableListeners: (() => void)[] = [];

export function observeVariable(name: string, variables: NodeJS.ProcessEnv): void {
  if (name === SCRATCH_VARIABLE) return;
  observed[`variable $${name}`] ??= stateOfVariable(name, variables);
  for (const listener of variableListeners.splice(0)) listener();
}

/** Calls back once any program has read a variable. A second one to read it is not seen. */
export function onVariableRead(listener: () => void): void {
  if (Object.keys(observed).some((key) => key.startsWith("variable "))) listener();
  else variableListeners.push(listener);
}

function stateOf(what: string, path: string): string {
  try {
    return Object.hasOwn(STATES, what) ? STATES[what as Observation](path) : UNKNOWN;
  } catch {
    return "missing";
  }
}

/** Where a program was loaded from. */
export interface Observer {
  /** The current folder then. */
  readonly home: string;
  /** What it calls the path, whichever folder or revision it is in. */
  ownNames(path: string): string[];
  readonly checkout?: Checkout | undefined;
}

/** Marks a state that is only compared between shards, which may have loaded one program from different places. */
const OWN = "own";

/** Keeps the state of a path from before the code first read it. */
export function observe(what: Observation, path: string, program: Observer): void {
  const { checkout, home } = program;
  const keys = program.ownNames(path).map((name) => `${OWN}-${what} ${name}`);
  const keyOf = (kind: Observation, place: string) => `${kind} ${relative(home, place).replaceAll(sep, "/") || "."}`;
  const state = cached(firstStates, `${what} ${path} ${keys}`, () => stateOf(what, path));
  for (const key of keys) observed[key] ??= state;
  if (state === UNKNOWN) addAssumption(`${path} always holds the same`);
  if (!checkout?.holds(path)) observed[keyOf(what, path)] ??= state;
  else observed[keyOf("revision", join(checkout.workTree, encodeURIComponent(checkout.name)))] ??= checkout.tree;
}

export function compareBetweenShards(what: string, state: string): void {
  observed[`${OWN} ${what}`] = state;
}

/** What code may go by without naming it, as when it formats a number. */
export function machine(): Record<string, string | undefined> {
  const { locale, timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const { version, platform, arch, env } = process;
  return {
    locale,
    "time zone": timeZone,
    "version of Node": version,
    platform: `${platform} ${arch}`,
    NODE_OPTIONS: env.NODE_OPTIONS,
    NODE_DEBUG: env.NODE_DEBUG,
  };
}

const MACHINE = `${OWN}-machine `;

/** `more` is what else may differ between shards, and is then assumed not to matter. */
export function observeMachine(more: Readonly<Record<string, string>> = {}): void {
  for (const [name, value] of Object.entries({ ...machine(), ...more }))
    observed[MACHINE + name] ??= digest(`${value}`).slice(0, 8);
}

/** Notes that results rest on something that cannot be looked at again, such as another program's output. */
export function observeUnknown(what: string): void {
  observed[`${UNKNOWN} ${what}`] = UNKNOWN;
}

/** The same for what runs out of our sight, and may keep state or toss coins. */
export function observeProgram(what: string): void {
  observeUnknown(what);
  addAssumption(`${what} always answers the same input alike`);
}

/** All that has been observed in this process so far. */
export function observedFiles(): ObservedFiles | undefined {
  return Object.keys(observed).length > 0 ? { ...observed } : undefined;
}

/** Makes a test that says why not all is known to be as it was observed. It looks at each path once. */
export function stalenessTest(): (files: ObservedFiles | undefined) => string | undefined {
  const states: Record<string, string> = {};
  return (files = {}) => {
    for (const [key, state] of Object.entries(files)) {
      if (key.startsWith(OWN)) continue;
      const [what, path] = [key.slice(0, key.indexOf(" ")), key.slice(key.indexOf(" ") + 1)];
      if (state === UNKNOWN) return `it rests on ${path}, which wmst cannot compare`;
      states[key] ??= stateOf(what, path);
      if (states[key] !== state)
        return `${path.startsWith(`$${ALL_NAMES}`) ? "the list of variables" : path} has changed`;
    }
    return undefined;
  };
}

/** What was observed that cannot be looked at again. */
export function unknownIn(files: ObservedFiles = {}): string[] {
  return Object.keys(files).flatMap((key) => (key.startsWith(UNKNOWN) ? key.slice(UNKNOWN.length + 1) : []));
}

/** The paths that were seen in two states, and in what the machines differed. */
export function differencesIn(sightings: readonly (ObservedFiles | undefined)[]) {
  const first: Record<string, string> = {};
  const [files, machines] = [new Set<string>(), new Set<string>()];
  const lists = new Set<string>();
  for (const [key, state] of sightings.flatMap((each) => Object.entries(each ?? {}))) {
    first[key] ??= state;
    if (key.endsWith(NAMES_FOR_A_PACKAGE)) lists.add(state);
    else if (first[key] !== state) (key.startsWith(MACHINE) ? machines : files).add(key.slice(key.indexOf(" ") + 1));
  }
  if (lists.size > 1) machines.add("list of environment variables");
  // A package does not read a variable that its list lacks. Older shards have one digest, which names none.
  const marked = [...lists].filter((list) => !/^\w{64}$/.test(list));
  for (const [key, state] of Object.entries(first)) {
    const [, name] = /^variable \$([^*].*)/.exec(key) ?? [];
    if (name && state !== "missing" && marked.some((list) => !list.includes(markOf(name)))) files.add(`$${name}`);
  }
  return { files: [...files], machines: [...machines] };
}

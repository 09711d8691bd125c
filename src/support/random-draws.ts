import crypto from "node:crypto";
import { syncBuiltinESMExports } from "node:module";
import { callersOf, isOurs } from "./callers.ts";
import { addAssumption } from "./caveats.ts";
import { perJob } from "./per-job.ts";
import { trusted } from "./trust.ts";

// Running code twice does not show a coin that comes up once in a million runs, or one that is tossed only once. So the
// sources of random numbers are watched. The package's own code draws from seeded generators alone.

/** Hears the name of a source that is drawn from. */
type Listener = (source: string) => void;

/** Each costs a look at the stack. */
const MAX_DRAWS_TRACED = 100;
const traced = perJob(() => ({ count: 0 }));
/** By users' code, in any job of this process or between them. */
let drawnEver: string | undefined;

let listener: Listener = (source) => {
  if (traced().count++ < MAX_DRAWS_TRACED && whoAsked() === "user") drawnEver = source;
};
let drawnAtImport: string | undefined;
/** Code may keep what it drew for one claim, and use it for the others. */
const drawn = perJob((): { source?: string } => ({}));

/** Does work that runs users' code, and notes whether it drew random numbers. */
export function notingDraws<Result>(work: () => Result): Result {
  const outer = listen((source) => {
    drawn().source = drawnEver = source;
  });
  try {
    return work();
  } finally {
    listener = outer;
  }
}

/** The same for loading a module. What it draws then may bear on any later work. */
export async function notingDrawsAtImport<Result>(load: () => Promise<Result>): Promise<Result> {
  const outer = listen((source) => {
    const caller = whoAsked();
    if (caller === "user") drawnAtImport = source;
    else if (caller !== undefined) addAssumption(`no answer rests on what the package ${caller} drew from ${source}`);
  });
  try {
    return await load();
  } finally {
    listener = outer;
  }
}

/** A source, such as "Math.random", on which the job's work so far may rest. */
export function randomSource(): string | undefined {
  return drawn().source ?? drawnAtImport;
}

/** For a program that calls `check`. Its modules live on from one job to the next, and may keep what they drew. */
export function earlyDrawAssumptions(): string[] {
  if (drawnEver === undefined || drawn().source !== undefined) return [];
  return [`no answer rests on what was drawn from ${drawnEver} before this check`];
}

/** Returns the listener that it replaces. */
function listen(next: Listener): Listener {
  const outer = listener;
  listener = next;
  return outer;
}

// At once, since a module may keep the function that it saw at import.
watchSources();

function watchSources(): void {
  const watch = (owner: object, name: string, methods: readonly string[]) => {
    for (const method of methods) {
      const watched = new Proxy<CallableFunction>(Reflect.get(owner, method), {
        apply(draw, self, given) {
          listener(`${name}.${method}`);
          return Reflect.apply(draw, self, given);
        },
      });
      Reflect.set(owner, method, trusted(watched));
    }
  };
  watch(Math, "Math", ["random"]);
  watch(crypto, "crypto", ["randomBytes", "randomFill", "randomFillSync", "randomInt", "randomUUID"]);
  watch(
    crypto,
    "crypto",
    ["Key", "KeyPair", "Prime"].flatMap((what) => [`generate${what}`, `generate${what}Sync`]),
  );
  watch(Object.getPrototypeOf(crypto.webcrypto.subtle), "crypto.subtle", ["generateKey"]);
  watch(Object.getPrototypeOf(crypto.webcrypto), "crypto", ["getRandomValues", "randomUUID"]);
  syncBuiltinESMExports();
}

/** The user's code, a package as it starts, which may only want a name for a temporary file, or else our own loader. */
function whoAsked(): "user" | string | undefined {
  const files = callersOf(whoAsked).filter((file) => !file.startsWith("node:"));
  const above = files.filter((file) => file !== files[0]);
  const end = above.findIndex(isOurs);
  const callers = end < 0 ? above : above.slice(0, end);
  if (callers.some((file) => !file.includes("node_modules"))) return "user";
  const [, name] = /.*node_modules[\\/]((@[^\\/]+[\\/])?[^\\/]+)/.exec(callers.at(-1) ?? "") ?? [];
  return name === "esbuild" ? undefined : name;
}

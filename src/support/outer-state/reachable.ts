import { types } from "node:util";
import { isOurs } from "../callers.ts";
import { isNative, namesPrivateFields, textOf } from "../function-text.ts";
import { cached } from "../lists.ts";
import { isInstalled } from "../paths.ts";
import { keysOf, pathTo } from "../snapshot.ts";
import { isTrusted } from "../trust.ts";
import { closureVariables, fileOf, hiddenFields } from "./inspector.ts";
import { type NameUses, nameUses } from "./name-uses.ts";
import { type Parts, wrappedBy } from "./wrapping.ts";

const MAX_FIELDS = 100_000;
/** Each takes about a millisecond. */
const MAX_PACKAGE_FUNCTIONS = 300;

const KEEPS_NOTHING = /^node:(internal\/)?(assert|util|path|url|console|errors)/;
const KEEPING_GLOBALS = ["performance", "process"];

/** Something that outlives a run. */
export interface Found {
  /** Such as "DEFAULTS.factor". It starts from a variable. */
  readonly place: string;
  /** Whether only code that runs whole can reach it. */
  readonly runsWhole: boolean;
  /** Whether a package's code led to it. */
  readonly isInPackage: boolean;
}

/** A variable of a closure or a module, or a private field. */
export interface Variable extends Found {
  readonly name: string;
  readonly value: unknown;
  /** Gives it as it is now, with all that are read in the same way. */
  read(): ReadonlyMap<string, unknown> | undefined;
}

interface Lead extends Found {
  readonly value: unknown;
  /** The field that holds it, with a dot. */
  readonly field?: string | undefined;
}

type Author = "user" | "package" | "Node" | "wmst";
const authors = new WeakMap<object, Author>();
const uses = new WeakMap<object, NameUses>();
const isPlatform = (author: Author) => author === "Node" || author === "wmst";

/**
 * All that users' code can read, and that is there before any run: the variables that it names, and what those hold.
 * Of a package, only the functions count that some code names.
 */
export class Reachable {
  readonly objects = new Map<object, Found>();
  /** The objects of wmst's classes and of Node's, such as weights, which are not looked into. */
  private readonly sealed = new Map<object, Found>();
  readonly variables: Variable[] = [];
  readonly functions = new Map<object, string>();
  readonly names = { read: new Set<string>(), written: new Set<string>(), readWhole: new Set<string>() };
  /** The algorithms among it that run whole. */
  readonly wholeRunners: object[] = [];
  /** What Node has for keeping things or passing them on, such as an emitter or the disk. It is not looked into. */
  readonly ofNode: Found[] = [];
  /** Where it gave up, if it did. */
  unseen: Found | undefined;
  private readonly seen = new Set<unknown>();
  /** What runs whole comes last, so that nothing counts as such which other code reaches too. */
  private readonly leads: readonly [Lead[], Lead[]] = [[], []];
  private readonly unnamed: Lead[] = [];
  private room = MAX_FIELDS;
  private packageFunctions = 0;

  constructor(roots: Parts) {
    for (const [place, value] of Object.entries(roots))
      this.follow({ place, value, runsWhole: false, isInPackage: false });
    for (const leads of this.leads) {
      while (leads.length > 0) {
        for (const lead of leads.splice(0)) this.visit(lead);
        for (const lead of this.unnamed.splice(0)) this.follow(lead);
      }
    }
  }

  /** A name for each object, which is the same wherever the same code is loaded. */
  constants(): Map<object, string> {
    const taken = new Map<string, number>();
    // Two files may have one name for different things.
    const unique = (place: string) => `${place} ${taken.set(place, (taken.get(place) ?? 0) + 1).get(place)}`;
    return new Map([...this.objects, ...this.sealed].map(([object, { place }]) => [object, unique(place)]));
  }

  private follow(lead: Lead): void {
    const { value, field, isInPackage, runsWhole } = lead;
    if (Object(value) !== value) return;
    const isUnnamed = typeof value === "function" && field !== undefined && !this.names.read.has(field);
    if (isUnnamed && (isInPackage || authorOf(value) === "package")) this.unnamed.push(lead);
    else this.leads[runsWhole ? 1 : 0].push(lead);
  }

  private visit({ field: _, ...lead }: Lead): void {
    const object = lead.value as object;
    if (this.seen.has(object)) return;
    this.seen.add(object);
    const wrapped = wrappedBy(object);
    for (const [place, value] of Object.entries(wrapped?.parts ?? {}))
      this.follow({ ...lead, place, value, runsWhole: lead.runsWhole || wrapped?.runsWhole === true });
    if (wrapped?.runsWhole) this.wholeRunners.push(object);
    if (wrapped || isTrusted(object) || object === globalThis || object === process) return;
    if (types.isProxy(object)) this.visitHidden(object, lead);
    else if (typeof object === "function") this.visitFunction(object, lead);
    else {
      const type = classOf(object);
      if (!type || isNative(type) || types.isTypedArray(object) || !isPlatform(authorOf(type)))
        this.visitFields(object, lead);
      else {
        this.sealed.set(object, lead);
        this.noteOfNode(type, lead);
      }
    }
  }

  private visitFunction(code: object, lead: Lead): void {
    if (isNative(code)) {
      const isBound = `${Object.getOwnPropertyDescriptor(code, "name")?.value}`.startsWith("bound ");
      if (isBound) this.visitHidden(code, lead);
      return;
    }
    const author = authorOf(code);
    this.noteOfNode(code, lead);
    if (isPlatform(author)) return;
    if (author === "package" && ++this.packageFunctions > MAX_PACKAGE_FUNCTIONS) {
      this.unseen ??= { ...lead, isInPackage: true };
      return;
    }
    const { read, written, readWhole } = usesOf(code);
    for (const name of readWhole) this.names.readWhole.add(name);
    for (const name of read) this.names.read.add(name);
    for (const name of written) this.names.written.add(name);
    if (author === "user") this.functions.set(code, lead.place);
    if (author === "user")
      for (const place of KEEPING_GLOBALS) if (read.has(place)) this.ofNode.push({ ...lead, place });
    const inside = { ...lead, isInPackage: author === "package" };
    const named = [...read].filter((name) => !name.startsWith("."));
    const variables = this.addVariables(inside, "", () => closureVariables(code, named));
    if (!variables) this.unseen ??= lead;
    if (author === "user" && read.has("require")) this.unseen ??= { ...lead, place: "the modules that runs require" };
    const fields = /\bglobal(This)?\b/.test(textOf(code)) ? [...read].map((name) => name.replace(".", "")) : [];
    const globals = [...named.filter((name) => !variables?.has(name)), ...fields];
    if (author === "user")
      this.addVariables(inside, "", () => new Map(globals.map((name) => [name, addedGlobal(name)])));
    const settings = textOf(code).includes("process.env") ? [...read].filter((name) => /^\.[A-Z_]+$/.test(name)) : [];
    this.addVariables(
      inside,
      "process.env.",
      () => new Map(settings.map((name) => [name.slice(1), process.env[name.slice(1)]])),
    );
    this.visitFields(code, inside);
  }

  private noteOfNode(code: object, lead: Lead): void {
    if (!lead.isInPackage && authorOf(code) === "Node" && !KEEPS_NOTHING.test(fileOf(code) ?? ""))
      this.ofNode.push(lead);
  }

  /** For a proxy or a bound function. */
  private visitHidden(object: object, lead: Lead): void {
    for (const value of hiddenFields(object, /Target|Handler|Bound/).values()) this.follow({ ...lead, value });
  }

  private addVariables(owner: Lead, prefix: string, read: Variable["read"]) {
    const variables = read();
    for (const [name, value] of variables ?? []) {
      this.variables.push({ ...owner, name, place: prefix + name, value, read });
      this.follow({ ...owner, place: prefix + name, value });
    }
    return variables;
  }

  private visitFields(object: object, lead: Lead): void {
    const { place, runsWhole, isInPackage } = lead;
    const entries = types.isMap(object) ? [...Map.prototype.entries.call(object)].flat() : [];
    if (types.isSet(object)) for (const item of Set.prototype.values.call(object)) entries.push(item);
    const keys = keysOf(object);
    if (keys.length + entries.length > this.room) {
      this.unseen ??= lead;
      return;
    }
    this.room -= keys.length + entries.length;
    this.objects.set(object, { place, runsWhole, isInPackage });
    for (const key of keys) {
      this.follow({
        ...lead,
        place: pathTo(place, key),
        field: isIndex(key) ? undefined : `.${String(key)}`,
        value: behindField(object, key),
      });
    }
    for (const value of entries) this.follow({ ...lead, place: `${place}[…]`, value });
    const type = typeof object === "function" ? object : classOf(object);
    if (hasPrivateFields(type)) this.addVariables(lead, `${place}.`, () => hiddenFields(object, /^#/));
    const parent =
      typeof object === "function" ? Object.getPrototypeOf(object) : (type ?? Object.getPrototypeOf(object));
    const name = `${Object.getOwnPropertyDescriptor(parent ?? {}, "name")?.value ?? place}`;
    this.follow({ ...lead, place: name, value: parent });
  }
}

export function usesOf(code: object): NameUses {
  return cached(uses, code, () => nameUses(textOf(code)));
}

/** Our own getters only hand on a value, as those of an imported module do. Any other is code to look into. */
function behindField(object: object, key: PropertyKey): unknown {
  const { value, get } = Object.getOwnPropertyDescriptor(object, key) ?? {};
  if (!get || isNative(get) || authorOf(get) !== "wmst") return get ?? value;
  try {
    return get.call(object);
  } catch {
    return undefined;
  }
}

/** Those of the language are not enumerable, and Node's own hold nothing that a run changes. */
function addedGlobal(name: string): unknown {
  const { value, enumerable } = Object.getOwnPropertyDescriptor(globalThis, name) ?? {};
  return enumerable ? value : undefined;
}

function classOf(object: object): object | undefined {
  const type: unknown = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(object) ?? {}, "constructor")?.value;
  return typeof type === "function" ? type : undefined;
}

function isIndex(key: PropertyKey): boolean {
  return /^\d/.test(String(key));
}

function hasPrivateFields(type: unknown): boolean {
  return typeof type === "function" && (namesPrivateFields(type) || hasPrivateFields(Object.getPrototypeOf(type)));
}

function authorOf(code: object): Author {
  return cached(authors, code, () => {
    const file = fileOf(code) ?? "";
    if (file.startsWith("node:")) return "Node";
    if (isOurs(file)) return "wmst";
    return isInstalled(file) ? "package" : "user";
  });
}

import { types } from "node:util";
import { isOurs } from "../callers.ts";
import { cached } from "../lists.ts";
import { isInstalled } from "../paths.ts";
import { keysOf, pathTo } from "../snapshot.ts";
import { isTrusted } from "../trust.ts";
import { closureVariables, fileOf, hiddenFields } from "./inspector.ts";
import { type NameUses, nameUses } from "./name-uses.ts";
import { type Parts, wrappedBy } from "./wrapping.ts";

const MAX_FIELDS = 100_000;

/** Something that outlives a run. */
export interface Found {
  /** Such as "DEFAULTS.factor". It starts from a variable, and is unique among these. */
  readonly place: string;
  /** Whether only code that runs whole can reach it. */
  readonly runsWhole: boolean;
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
  /** Whether a package's code led to it. */
  readonly isInPackage: boolean;
}

type Author = "user" | "package" | "Node" | "wmst";
const authors = new WeakMap<object, Author>();
const uses = new WeakMap<object, NameUses>();
const isPlatform = (author: Author) => author === "Node" || author === "wmst";
const textOf = (code: object) => Function.prototype.toString.call(code);

/**
 * All that users' code can read, and that is there before any run: the variables that it names, and what those hold. A
 * package's function leads to its data, such as a generator's seed, and to no further code.
 */
export class Reachable {
  readonly objects = new Map<object, Found>();
  readonly variables: Variable[] = [];
  readonly functions = new Map<object, string>();
  readonly names = { read: new Set<string>(), written: new Set<string>() };
  /** Where it gave up, if it did. */
  unseen: string | undefined;
  private readonly seen = new Set<unknown>();
  private readonly taken = new Map<string, number>();
  /** What runs whole comes last, so that nothing counts as such which other code reaches too. */
  private readonly leads: readonly [Lead[], Lead[]] = [[], []];
  private room = MAX_FIELDS;

  constructor(roots: Parts) {
    for (const [place, value] of Object.entries(roots))
      this.follow({ place, value, runsWhole: false, isInPackage: false });
    for (const leads of this.leads) for (const lead of leads) this.visit(lead);
  }

  private follow(lead: Lead): void {
    if (Object(lead.value) === lead.value) this.leads[lead.runsWhole ? 1 : 0].push(lead);
  }

  private visit(lead: Lead): void {
    const object = lead.value as object;
    if (this.seen.has(object)) return;
    this.seen.add(object);
    const wrapped = wrappedBy(object);
    for (const [place, value] of Object.entries(wrapped?.parts ?? {}))
      this.follow({ ...lead, place, value, runsWhole: lead.runsWhole || wrapped?.runsWhole === true });
    if (wrapped || isTrusted(object) || types.isProxy(object) || object === globalThis || object === process) return;
    if (typeof object === "function") this.visitFunction(object, lead);
    else {
      const type = classOf(object);
      if (!type || isBuiltIn(type) || !isPlatform(authorOf(type))) this.visitFields(object, lead);
    }
  }

  private visitFunction(code: object, lead: Lead): void {
    if (isBuiltIn(code)) {
      const isBound = `${Object.getOwnPropertyDescriptor(code, "name")?.value}`.startsWith("bound ");
      if (isBound) for (const value of hiddenFields(code, /Target|Bound/).values()) this.follow({ ...lead, value });
      return;
    }
    const author = authorOf(code);
    if (isPlatform(author) || (author === "package" && lead.isInPackage)) return;
    const { read, written } = cached(uses, code, () => nameUses(textOf(code)));
    for (const name of read) this.names.read.add(name);
    for (const name of written) this.names.written.add(name);
    if (author === "user") this.functions.set(code, lead.place);
    const inside = { ...lead, isInPackage: author === "package" };
    const named = [...read].filter((name) => !name.startsWith("."));
    const variables = this.addVariables(inside, "", () => closureVariables(code, named));
    if (!variables) this.unseen ??= lead.place;
    const fields = /\bglobal(This)?\b/.test(textOf(code)) ? [...read].map((name) => name.replace(".", "")) : [];
    const globals = [...named.filter((name) => !variables?.has(name)), ...fields];
    if (author === "user")
      this.addVariables(inside, "", () => new Map(globals.map((name) => [name, addedGlobal(name)])));
    this.visitFields(code, inside);
  }

  private addVariables(owner: Lead, prefix: string, read: Variable["read"]) {
    const variables = read();
    for (const [name, value] of variables ?? []) {
      this.variables.push({ name, place: prefix + name, runsWhole: owner.runsWhole, value, read });
      this.follow({ ...owner, place: prefix + name, value });
    }
    return variables;
  }

  private visitFields(object: object, lead: Lead): void {
    const { place, runsWhole } = lead;
    const entries = types.isMap(object) ? [...Map.prototype.entries.call(object)].flat() : [];
    if (types.isSet(object)) for (const item of Set.prototype.values.call(object)) entries.push(item);
    const keys = keysOf(object);
    if (keys.length + entries.length > this.room) {
      this.unseen ??= place;
      return;
    }
    this.room -= keys.length + entries.length;
    const count = this.taken.get(place) ?? 0;
    this.taken.set(place, count + 1);
    this.objects.set(object, { place: count === 0 ? place : `${place} (${count + 1})`, runsWhole });
    for (const key of keys) {
      this.follow({ ...lead, place: pathTo(place, key), value: behindField(object, key) });
    }
    for (const value of entries) this.follow({ ...lead, place: `${place}[…]`, value });
    const type = typeof object === "function" ? object : classOf(object);
    if (hasPrivateFields(type)) this.addVariables(lead, `${place}.`, () => hiddenFields(object, /^#/));
    const parent =
      typeof object === "function" ? Object.getPrototypeOf(object) : (type ?? Object.getPrototypeOf(object));
    const name = `${Object.getOwnPropertyDescriptor(parent ?? {}, "name")?.value ?? place}`;
    this.follow({ ...lead, place: name, value: parent, isInPackage: lead.isInPackage || !isUsers(parent) });
  }
}

/** Our own getters only hand on a value, as those of an imported module do. Any other is code to look into. */
function behindField(object: object, key: PropertyKey): unknown {
  const { value, get } = Object.getOwnPropertyDescriptor(object, key) ?? {};
  if (!get || isBuiltIn(get) || authorOf(get) !== "wmst") return get ?? value;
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

function isBuiltIn(code: object): boolean {
  return textOf(code).endsWith("{ [native code] }");
}

function isUsers(value: unknown): boolean {
  return typeof value !== "function" || (!isBuiltIn(value) && authorOf(value) === "user");
}

function hasPrivateFields(type: unknown): boolean {
  return typeof type === "function" && (/\.#/.test(textOf(type)) || hasPrivateFields(Object.getPrototypeOf(type)));
}

function authorOf(code: object): Author {
  return cached(authors, code, () => {
    const file = fileOf(code) ?? "";
    if (file.startsWith("node:")) return "Node";
    if (isOurs(file)) return "wmst";
    return isInstalled(file) ? "package" : "user";
  });
}

import { types } from "node:util";
import { checkFields } from "../../src/claims/check-claim.ts";
import type { Claim } from "../../src/claims/claim.ts";
import { isClaim } from "../../src/runner/check.ts";
import { InputError } from "../../src/support/errors.ts";
import { isNative } from "../../src/support/function-text.ts";

const MAX_ITEMS = 10_000;

export interface ExportedClaims {
  readonly claims: Claim[];
  /** The places of records that have code, and an id that no claim has. Each may be a claim with misspelt fields. */
  readonly lookalikes: string[];
}

/** Every claim among a module's exports, however deep in lists, objects, collections and promises. */
export async function exportedClaims(exports: object, path: string): Promise<ExportedClaims> {
  const claims: Claim[] = [];
  const records: { readonly id: unknown; readonly place: string }[] = [];
  const seen = new Set<unknown>();

  async function search(value: unknown, place: string, isInRecord: boolean): Promise<void> {
    if (!isObject(value) || seen.has(value) || ArrayBuffer.isView(value)) return;
    seen.add(value);
    if (isMeantAsClaim(value, isInRecord)) {
      if (!("witnesses" in value) || value.witnesses === undefined)
        throw new InputError(`${path} exports a claim that was not made by claim({ id, forAll, holds, … })`);
      checkFields(value as Partial<Claim>, path);
      if (!isClaim(value)) throw new InputError(`${path} exports ${place}, which is only part of a claim`);
      claims.push(value);
      return;
    }
    // Listing one may never end, and uses it up.
    if ("next" in value && (Symbol.iterator in value || Symbol.asyncIterator in value)) {
      throw new InputError(`${path} exports an iterator as ${place}, which may hold claims; export [...it] instead`);
    }
    if (types.isPromise(value)) return search(await value, place, isInRecord);
    for (const item of itemsOf(value)) await search(item, `${place}[…]`, true);
    const fields = fieldsOf(value);
    if (looksLikeClaim(fields)) records.push({ id: new Map(fields).get("id"), place });
    for (const [name, field] of fields) {
      await search(
        field,
        Array.isArray(value) ? `${place}[${name}]` : `${place}.${name}`,
        isInRecord || !Array.isArray(value),
      );
    }
  }

  for (const [name, value] of fieldsOf(exports)) await search(value, name, false);
  const isSourceOfClaim = (id: unknown) => typeof id === "string" && claims.some((claim) => claim.id.includes(id));
  return { claims, lookalikes: records.filter(({ id }) => !isSourceOfClaim(id)).map(({ place }) => place) };
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}

/** A record may hold parts that claims are made from, such as `{ holds }`, so a claim there is known by two fields. */
function isMeantAsClaim(value: object, isInRecord: boolean): boolean {
  const hasHolds = "holds" in value && typeof value.holds === "function";
  return (hasHolds && (!isInRecord || "id" in value || "forAll" in value)) || ("id" in value && "forAll" in value);
}

/** The contents of a Map, a Set, or a collection of the user's own, which may be endless or not yet ready. */
function itemsOf(value: object): unknown[] {
  if (types.isMap(value) || types.isSet(value)) return [...value.entries()].flat();
  const items: unknown[] = [];
  try {
    for (const item of Array.isArray(value) ? [] : (value as Iterable<unknown>))
      if (items.push(item) === MAX_ITEMS) break;
  } catch {
    // Most objects are no collection.
  }
  return items.flat().filter((item) => isObject(item) && isMeantAsClaim(item, true));
}

function looksLikeClaim(fields: readonly (readonly [string, unknown])[]): boolean {
  const labels = fields.filter(([name]) => /^(id|source|statement|for_?all)$/i.test(name));
  return labels.length >= 2 && fields.some(([, field]) => typeof field === "function");
}

/** Getters are run if they are listed, as those that compiled modules export through, or are a class's. */
function fieldsOf(value: object): [name: string, field: unknown][] {
  const fields: [string, unknown][] = [];
  for (let owner = value; owner === value || isUsersOwn(owner); owner = Object.getPrototypeOf(owner)) {
    // The prototype of a generator function looks like an iterator.
    for (const key of Reflect.ownKeys(owner).filter((each) => typeof value !== "function" || each !== "prototype")) {
      const field = Object.getOwnPropertyDescriptor(owner, key);
      if (owner !== value) fields.push([String(key), inherited(value, key)]);
      else
        fields.push([
          String(key),
          field?.enumerable || typeof value === "function" ? Reflect.get(value, key) : field?.value,
        ]);
    }
  }
  return fields;
}

/** A getter may be meant for later, or make a new object of its class each time. So only claims and lists of them count. */
function inherited(value: object, key: PropertyKey): unknown {
  try {
    return [Reflect.get(value, key)].flat().filter((item) => isObject(item) && isMeantAsClaim(item, true));
  } catch {
    return undefined;
  }
}

/** Whether it is a class, or a prototype, that is written in JavaScript. */
function isUsersOwn(owner: object | null): boolean {
  const type = typeof owner === "function" ? owner : owner?.constructor;
  return typeof type === "function" && !isNative(type);
}

import type { Runtime, Session } from "node:inspector";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

// What no code can read of a function or an object, read through the inspector of this thread, which opens no port.

const HANDLE = "wmst.inspector";
const GROUP = { objectGroup: HANDLE };

interface Scope {
  readonly description: string;
  readonly object: Readonly<Record<string, unknown>>;
}

let session: Session | undefined;
let scripts: Map<string, string> | undefined;

/** What these names mean inside a function. A name that is left out is a global. Undefined if its scopes cannot be read. */
export function closureVariables(code: object, names: readonly string[]): Map<string, unknown> | undefined {
  if (names.length === 0) return new Map();
  const scopes = Array.from(Object(hiddenFields(code, /^\[\[Scopes/).get("[[Scopes]]")) as ArrayLike<Scope>);
  // The last scope is the global object. That of a `with` statement can change what a name means at any time.
  if (scopes.pop()?.description !== "Global" || scopes.some(({ description }) => description.startsWith("With")))
    return undefined;
  return new Map(
    names.flatMap((name) => {
      const scope = scopes.find(({ object }) => Object.hasOwn(object, name));
      return scope ? [[name, scope.object[name]] as const] : [];
    }),
  );
}

/** The private fields, such as `#seed`, and the engine's own, such as `[[BoundThis]]`, whose names are wanted. */
export function hiddenFields(object: object, wanted: RegExp): Map<string, unknown> {
  const values: unknown[] = [];
  return inspecting({ object, values }, (fields, objectId) => {
    const chosen = fields.filter(({ name, value }) => value && wanted.test(name));
    ask("Runtime.callFunctionOn", {
      objectId,
      functionDeclaration: `function () { globalThis[Symbol.for("${HANDLE}")].values.push(...arguments); }`,
      arguments: chosen.map(({ value }) => value),
    });
    return new Map(chosen.map(({ name }, index) => [name, values[index]]));
  });
}

/** The path or URL of the file that a function is written in. Undefined for one that is built in or bound. */
export function fileOf(code: object): string | undefined {
  const place = inspecting({ object: code }, (fields) => fields.find(({ name }) => name === "[[FunctionLocation]]"));
  return place && knownScripts().get(place.value?.value.scriptId);
}

/** The files whose code this thread holds. */
export function scriptFiles(): string[] {
  return [...knownScripts().values()].flatMap((url) => (url.startsWith("file:") ? fileURLToPath(url) : []));
}

/** Only a debugger is told the names of scripts. It never pauses, and stays on, since its end would wipe a test runner's coverage. */
function knownScripts(): Map<string, string> {
  if (scripts) return scripts;
  const known = new Map<string, string>();
  connected()?.on("Debugger.scriptParsed", ({ params }) => known.set(params.scriptId, params.url));
  ask("Debugger.enable", { maxScriptsCacheSize: 0 });
  ask("Debugger.setSkipAllPauses", { skip: true });
  scripts = known;
  return known;
}

type Field = Runtime.InternalPropertyDescriptor;

function inspecting<Result>(
  exchange: { readonly object: object; readonly values?: unknown[] },
  read: (fields: readonly Field[], objectId: string | undefined) => Result,
): Result {
  Reflect.set(globalThis, Symbol.for(HANDLE), exchange);
  try {
    const expression = `globalThis[Symbol.for("${HANDLE}")].object`;
    const objectId = ask<Runtime.EvaluateReturnType>("Runtime.evaluate", { expression, ...GROUP })?.result.objectId;
    const request = { objectId, ownProperties: true, nonIndexedPropertiesOnly: true };
    const found = ask<Partial<Record<"internalProperties" | "privateProperties", Field[]>>>(
      "Runtime.getProperties",
      request,
    );
    return read([...(found?.internalProperties ?? []), ...(found?.privateProperties ?? [])], objectId);
  } finally {
    ask("Runtime.releaseObjectGroup", GROUP);
    Reflect.deleteProperty(globalThis, Symbol.for(HANDLE));
  }
}

function connected(): Session | undefined {
  if (session || !process.features.inspector) return session;
  const inspector: typeof import("node:inspector") = createRequire(import.meta.url)("node:inspector");
  session = new inspector.Session();
  session.connect();
  return session;
}

/** A session on the same thread answers before `post` returns. */
function ask<Answer>(method: string, parameters: object): Answer | undefined {
  let answer: Answer | undefined;
  connected()?.post(method, parameters, (error, result) => {
    if (!error) answer = result as Answer;
  });
  return answer;
}

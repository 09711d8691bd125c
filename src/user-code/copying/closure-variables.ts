import type { Runtime, Session } from "node:inspector";
import { createRequire } from "node:module";

const HANDLE = "wmst.closureVariables";
const GROUP = { objectGroup: HANDLE };

interface Scope {
  readonly description: string;
  readonly object: Readonly<Record<string, unknown>>;
}

let session: Session | undefined;

/**
 * What these names mean inside a function, read through the inspector of this thread, which opens no port. A name that
 * is left out is a global. The result is undefined if the function's scopes cannot be read.
 */
export function closureVariables(code: object, names: readonly string[]): Map<string, unknown> | undefined {
  const scopes = names.length === 0 ? [] : scopesOf(code);
  // The last scope is the global object. That of a `with` statement can change what a name means at any time.
  if (!scopes || scopes.some(({ description }) => description.startsWith("With"))) return undefined;
  const lexical = scopes.slice(0, -1);
  return new Map(
    names.flatMap((name) => {
      const scope = lexical.find(({ object }) => Object.hasOwn(object, name));
      return scope ? [[name, scope.object[name]] as const] : [];
    }),
  );
}

function scopesOf(code: object): Scope[] | undefined {
  if (!process.features.inspector) return undefined;
  const exchange: { code: object; scopes?: ArrayLike<Scope> } = { code };
  const handle = `globalThis[Symbol.for("${HANDLE}")]`;
  Reflect.set(globalThis, Symbol.for(HANDLE), exchange);
  try {
    const found = ask<Runtime.EvaluateReturnType>("Runtime.evaluate", { expression: `${handle}.code`, ...GROUP });
    const objectId = ask<Runtime.GetPropertiesReturnType>("Runtime.getProperties", {
      objectId: found?.result.objectId,
      ownProperties: true,
    })?.internalProperties?.find(({ name }) => name === "[[Scopes]]")?.value?.objectId;
    ask("Runtime.callFunctionOn", { objectId, functionDeclaration: `function () { ${handle}.scopes = this; }` });
    ask("Runtime.releaseObjectGroup", GROUP);
  } finally {
    Reflect.deleteProperty(globalThis, Symbol.for(HANDLE));
  }
  const scopes = Array.from(exchange.scopes ?? []);
  return scopes.at(-1)?.description === "Global" ? scopes : undefined;
}

/** A session on the same thread answers before `post` returns. */
function ask<Answer>(method: string, parameters: object): Answer | undefined {
  if (!session) {
    const inspector: typeof import("node:inspector") = createRequire(import.meta.url)("node:inspector");
    session = new inspector.Session();
    session.connect();
  }
  let answer: Answer | undefined;
  session.post(method, parameters, (error, result) => {
    if (!error) answer = result as Answer;
  });
  return answer;
}

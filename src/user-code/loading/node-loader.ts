import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { register } from "node:module";
import { extname } from "node:path";
import { MessageChannel } from "node:worker_threads";
import { messageOf } from "../../support/errors.ts";
import { esbuild } from "./esbuild.ts";
import { type HookAnswer, type HookData, type HookQuestion, textOf } from "./hooks.ts";

/**
 * Answers Node's questions about one set of ES modules. The URLs that it is given have no tag. It answers at once:
 * while a hook waits, Node may not see another request, so an `import()` here could wait for ever.
 */
export interface ModuleServer {
  resolve(specifier: string, parent: string, byNode?: () => string): string;
  load(url: string): string;
}

const MARK = `#wmst-${randomUUID().slice(0, 8)}-`;
const servers: ModuleServer[] = [];
const shared: unknown[] = [];
Reflect.set(globalThis, Symbol.for(MARK), shared);

export const dataUrl = (code: string) => `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`;

/** A test runner replaces `import()` in this file, but leaves a module that is given as data to Node. */
export const importNatively: (url: string) => Promise<Record<string, unknown>> = (
  await import(dataUrl("export default (url) => import(url);"))
).default;

/**
 * Returns the tag of a new set of modules. Node keeps one instance of a module for each URL, so a tag at the end of
 * every URL keeps two programs that import the same file from sharing its state.
 */
export function serveModules(server: ModuleServer): string {
  if (servers.length === 0) registerHooks();
  return MARK + (servers.push(server) - 1);
}

/** An expression by which a generated module reaches the value. */
export function expressionFor(value: unknown): string {
  return `globalThis[Symbol.for("${MARK}")][${shared.push(value) - 1}]`;
}

export function withoutTags(text: string): string {
  return text.replaceAll(new RegExp(`${MARK}\\d+`, "g"), "");
}

function registerHooks(): void {
  const { port1, port2: port } = new MessageChannel();
  port1.on("message", (question: HookQuestion) => question.reply.postMessage(answer(question))).unref();
  const file = new URL(`hooks${extname(import.meta.url)}`, import.meta.url);
  // Run from the sources, the hooks are TypeScript themselves.
  const url = file.pathname.endsWith(".ts")
    ? dataUrl(esbuild().transformSync(readFileSync(file, "utf8"), { loader: "ts" }).code)
    : file.href;
  register<HookData>(url + MARK, { data: { port, mark: MARK }, transferList: [port] });
}

function answer({ url: tagged, specifier, byNode }: HookQuestion): HookAnswer {
  const [url = "", index] = tagged.split(MARK);
  const server = servers[Number(index)] as ModuleServer;
  try {
    if (specifier === undefined) return { text: server.load(url) };
    return { text: server.resolve(specifier, url, byNode && (() => textOf(byNode))) + MARK + index };
  } catch (error) {
    return { message: messageOf(error), code: (error as NodeJS.ErrnoException).code };
  }
}

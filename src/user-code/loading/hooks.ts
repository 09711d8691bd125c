import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { MessageChannel, type MessagePort } from "node:worker_threads";

// Node runs these hooks in a thread of their own, so this file imports no other. They only relay: all that is known of
// a user's modules stays on the main thread, where `require` needs it too.

export interface HookData {
  readonly port: MessagePort;
  /** Is in the URL of each module of a user's, and of no other. */
  readonly mark: string;
}

/** With a specifier, it asks which URL an import in the module leads to. Without one, it asks for the module's code. */
export interface HookQuestion {
  readonly url: string;
  readonly specifier?: string;
  /** Where Node would send the import. To ask that later, while this hook waits, can deadlock. */
  readonly byNode?: HookAnswer;
  readonly reply: MessagePort;
}

export type HookAnswer = { readonly text: string } | { readonly message: string; readonly code: unknown };

let main: HookData;

export const initialize: InitializeHook<HookData> = (data) => {
  main = data;
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (specifier.includes(main.mark)) return { url: specifier, shortCircuit: true };
  if (!context.parentURL?.includes(main.mark)) return next(specifier, context);
  let byNode: HookAnswer;
  try {
    byNode = { text: (await next(specifier, context)).url };
  } catch (error) {
    // Where only the file is missing, the error says which it would be.
    const { message, code, url } = error as NodeJS.ErrnoException & { url?: string };
    byNode = url ? { text: url } : { message, code };
  }
  return { url: await ask({ url: context.parentURL, specifier, byNode }), shortCircuit: true };
};

export const load: LoadHook = async (url, context, next) =>
  url.includes(main.mark) ? { format: "module", source: await ask({ url }), shortCircuit: true } : next(url, context);

async function ask(question: Omit<HookQuestion, "reply">): Promise<string> {
  const { port1, port2: reply } = new MessageChannel();
  main.port.postMessage({ ...question, reply }, [reply]);
  const answer = await new Promise<HookAnswer>((answered) => port1.once("message", answered));
  port1.close();
  return textOf(answer);
}

export function textOf(answer: HookAnswer): string {
  if ("text" in answer) return answer.text;
  throw Object.assign(new Error(answer.message), { code: answer.code });
}

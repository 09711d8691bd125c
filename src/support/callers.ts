import { fileURLToPath } from "node:url";

/** Users' code may have set another. */
const DEPTH = 12;
const ROOT = new URL("../../", import.meta.url);

/** Whether a place in a stack is in wmst's own code. */
export function isOurs(place: string): boolean {
  const root = [ROOT.href, fileURLToPath(ROOT)].find((each) => place.startsWith(each));
  return root !== undefined && /^(src|spec|generators|cli)[\\/]/.test(place.slice(root.length));
}

/** The calls in progress, from the one that called `callee` outwards. The text of a stack would not do, since source maps rewrite it. */
export function callSitesOf(callee: CallableFunction): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  [Error.prepareStackTrace, Error.stackTraceLimit] = [(_, sites) => sites, DEPTH];
  const trace = { stack: [] };
  Error.captureStackTrace(trace, callee);
  const { stack } = trace;
  [Error.prepareStackTrace, Error.stackTraceLimit] = [prepareStackTrace, stackTraceLimit];
  return stack;
}

/** Their files, as paths or URLs. Code that has no file is left out. */
export function callersOf(callee: CallableFunction): string[] {
  return callSitesOf(callee).flatMap((site) => site.getFileName() ?? []);
}

/** The calls in progress, from the one that called `callee` outwards. The text of a stack would not do, since source maps rewrite it. */
export function callSitesOf(callee: CallableFunction): NodeJS.CallSite[] {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_, sites) => sites;
  const trace = { stack: [] };
  Error.captureStackTrace(trace, callee);
  const { stack } = trace;
  Error.prepareStackTrace = prepareStackTrace;
  return stack;
}

/** Their files, as paths or URLs. Code that has no file is left out. */
export function callersOf(callee: CallableFunction): string[] {
  return callSitesOf(callee).flatMap((site) => site.getFileName() ?? []);
}

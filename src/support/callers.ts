/**
 * The files of the calls in progress, from the one that called `callee` outwards, as paths or URLs. Code that has no file
 * is left out. The text of a stack would not do, since source maps rewrite it.
 */
export function callersOf(callee: CallableFunction): string[] {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_, sites) => sites.flatMap((site) => site.getFileName() ?? []);
  const trace = { stack: [] };
  Error.captureStackTrace(trace, callee);
  const { stack } = trace;
  Error.prepareStackTrace = prepareStackTrace;
  return stack;
}

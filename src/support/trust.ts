// Trusted code is the package's own, and runs users' code only on copies. It changes nothing that it is handed, and its
// states are plain data. The checks for both are skipped for it, and made for all else: a missing mark costs only time.

const marked = new WeakSet<object>();
/** Undefined outside of any such work. */
let trustsStates: boolean | undefined;

/** Marks a function or an object by identity, so that a variant such as `{ ...gftp, arrive }` inherits nothing. */
export function trusted<Code extends object>(code: Code): Code {
  marked.add(code);
  return code;
}

export function isTrusted(code: object): boolean {
  return marked.has(code);
}

/** Does work in which only this code makes or sees states. */
export function withStatesOf<Result>(code: readonly object[], work: () => Result): Result {
  const outer = trustsStates;
  trustsStates = code.every(isTrusted);
  try {
    return work();
  } finally {
    trustsStates = outer;
  }
}

export function areStatesTrusted(): boolean {
  return trustsStates === true;
}

/** Whether an engine is at work on code that is not the package's own. */
export function isCheckingUserCode(): boolean {
  return trustsStates === false;
}

/** Bad usage or bad input. The message names the cause, and is all that the user sees. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** An algorithm under test threw, hung or broke the interface. That refutes every claim about it. */
export class AlgorithmFault extends Error {
  override readonly name = "AlgorithmFault";
}

/** An engine cannot finish. The message becomes the reason of an `undecided` verdict. */
export class Undecided extends Error {
  override readonly name = "Undecided";
}

type ErrorClass<Kind> = new (message: string) => Kind;

/** What the action returns, or the error of this kind that it throws. Any other error is passed on. */
export function caught<Kind extends Error, Result>(kind: ErrorClass<Kind>, action: () => Result): Result | Kind {
  try {
    return action();
  } catch (error) {
    if (error instanceof kind) return error;
    throw error;
  }
}

export const orFault = <Result>(action: () => Result) => caught(AlgorithmFault, action);

/** What the action returns, or undefined if it throws an error of this kind. */
export function unlessThrown<Result>(kind: ErrorClass<Error>, action: () => Result): Result | undefined {
  const result = caught(kind, action);
  return result instanceof kind ? undefined : (result as Result);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

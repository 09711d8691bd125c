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

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

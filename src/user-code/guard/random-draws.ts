import { AlgorithmFault } from "../../support/errors.ts";
import { pulse } from "../isolation/call-user-code.ts";

/** Set while a module is imported, when no call of ours is in progress. */
let importing = false;
let draws = 0;
let isCounting = false;

/**
 * Refuses an algorithm that calls `Math.random` during the work. Running it twice would not do: a coin that comes up
 * once in a million runs changes the mean, and so does one that is tossed only once.
 */
export async function withoutRandomDraws<Result>(
  name: string,
  work: () => Result | Promise<Result>,
  phase: "import" | "run",
) {
  if (!isCounting) count();
  const before = draws;
  importing = phase === "import";
  try {
    const result = await work();
    if (draws === before) return result;
  } finally {
    importing = false;
  }
  throw new AlgorithmFault(
    `${name} uses Math.random, so it has no exact mean over the orders alone; --samples 100 gives an estimate`,
  );
}

/** It stays in place, since a module may keep the function that it saw at import. */
function count(): void {
  isCounting = true;
  const random = Math.random;
  Math.random = () => {
    if (pulse[0] !== 0 || (importing && !isFromPackage(new Error().stack))) draws++;
    return random();
  };
}

/** Loaders and other packages draw numbers for ends of their own, such as the names of temporary files. */
function isFromPackage(stack = ""): boolean {
  const caller = stack.split("\n")[2] ?? "";
  return /node_modules|\(node:|at node:/.test(caller);
}

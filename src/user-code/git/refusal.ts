import { Undecided } from "../../support/errors.ts";

export const CURE = "check the revision out with git worktree, install its packages there, and name the module there";

let refusal: string | undefined;

/** Denies a revision's code something that it would have had. The reason is kept, since the code might catch it. */
export function refuse(reason: string): never {
  refusal ??= reason;
  throw new Undecided(reason);
}

/** Why a revision in this process is no longer running as it once did. */
export function standingRefusal(): string | undefined {
  return refusal;
}

/** For when the code that met it will not run again. */
export function withdrawRefusal(): string | undefined {
  const reason = refusal;
  refusal = undefined;
  return reason;
}

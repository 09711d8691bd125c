import type { Claim } from "../../claims/claim.ts";
import type { Domain } from "../../claims/domain.ts";
import { traitsOf, withTraits } from "../../claims/model-traits.ts";
import { inSetting } from "../../claims/own-setting.ts";
import { digest } from "../../support/digest.ts";
import { cached } from "../../support/lists.ts";
import { wrapping } from "../../support/outer-state/wrapping.ts";
import { isTrusted } from "../../support/trust.ts";
import { callUserCode, Misconduct } from "./call-user-code.ts";
import { Globals } from "./globals.ts";

const none = (): readonly string[] => [];

/** The claims of the user's module that was loaded last, with their code under watch. `source` is the module's text. */
export function watchedClaims(claims: readonly Claim[], source: string, warnings = none): Claim[] {
  const code = digest(source).slice(0, 16);
  const domains = new Map<Domain<unknown>, Domain<unknown>>();
  const globals = Globals.current;
  return claims.map((claim) => ({
    ...inSetting(claim, { enter: () => globals?.enter(), warnings }),
    forAll: cached(domains, claim.forAll, () => watchedDomain(claim.forAll, code)),
    holds: wrapping((subject) => watched(() => claim.holds(subject)), { holds: claim.holds }),
    witnesses: Object.fromEntries(
      Object.entries(claim.witnesses).map(([name, witness]) => [
        name,
        wrapping((subject: unknown) => watched(() => witness(subject)), { [name]: witness }),
      ]),
    ),
  }));
}

function watchedDomain(domain: Domain<unknown>, code: string): Domain<unknown> {
  const { inputs, ignoresLabels, fingerprint } = domain;
  // A domain with a fingerprint runs algorithms, whose calls are watched one by one.
  const call = fingerprint === undefined ? watched : <Result>(action: () => Result) => action();
  const watchedOne: Domain<unknown> = {
    inputs,
    ignoresLabels,
    fingerprint: `${fingerprint ?? "spec"}+${code}`,
    model: isTrusted(domain.model)
      ? domain.model
      : (shape, weights, recorder) => {
          const model = call(() => domain.model(shape, weights, recorder));
          if (call !== watched) return model;
          return {
            start: (choices) => call(() => model.start(choices)),
            ...(model.next && { next: (state, choices) => call(() => model.next?.(state, choices)) }),
            subject: (state) => call(() => model.subject(state)),
          };
        },
  };
  wrapping(watchedOne.model, { "the model": domain.model });
  return withTraits(watchedOne, traitsOf(domain));
}

/** A claim that hangs, exits or prints is broken, which is not the same as false. */
function watched<Result>(action: () => Result): Result {
  try {
    return callUserCode(action);
  } catch (error) {
    throw error instanceof Misconduct ? new Error(error.message) : error;
  }
}

import type { Domain } from "../../src/claims/domain.ts";
import { warnOfReplacedFields } from "../../src/claims/domain-warnings.ts";
import { traitsOf, withTraits } from "../../src/claims/model-traits.ts";
import type { Choices } from "../../src/problem/choices/choices.ts";
import { wrapping } from "../../src/support/outer-state/wrapping.ts";
import { readingOnly } from "../../src/support/snapshot.ts";
import { refuseSurplus } from "../../src/support/surplus-arguments.ts";
import { isTrusted } from "../../src/support/trust.ts";
import { buildingWith } from "../families/open-ties.ts";

/**
 * Adds "and for every …" to a domain: each of its subjects, with each way in which `choose` can use its choices. What
 * it returns becomes part of the state, so it must be plain data, and it must favour no label.
 */
export function withChoice<Subject extends object, Chosen extends object, Shape, State>(
  domain: Domain<Subject, Shape, State>,
  choose: (subject: Subject, choices: Choices) => Chosen,
): Domain<Subject & Chosen, Shape, { readonly inner: State; readonly chosen?: Chosen }> {
  if (arguments.length > 2) refuseSurplus("withChoice", 2, arguments, "make all choices in one function");
  const reached = (inner: State | undefined) => (inner === undefined ? undefined : { inner });
  const choice = (subject: Subject, choices: Choices) => {
    const chosen = isTrusted(extended.model)
      ? choose(subject, choices)
      : readingOnly("the function given to withChoice", { subject }, () =>
          buildingWith({ choices }, () => choose(subject, choices)),
        );
    if (Array.isArray(chosen)) {
      throw new TypeError("the function given to withChoice must return one object; pick it with choices.anyOf(list)");
    }
    // Its fields are added to the subject, and such a one has none of use.
    if (Symbol.iterator in Object(chosen) || typeof Object(chosen).lte === "function") {
      throw new TypeError(
        "the function given to withChoice must name what it chose, as in { other: choices.anyOf(trees) }",
      );
    }
    // The step would otherwise lead back to its own state, where the engines would drop the rest of the run.
    if (typeof chosen !== "object" || chosen === null) {
      throw new TypeError("the function given to withChoice must return an object for every subject");
    }
    warnOfReplacedFields("withChoice", "the subject's own", subject, chosen);
    return chosen;
  };
  const extended: Domain<Subject & Chosen, Shape, { readonly inner: State; readonly chosen?: Chosen }> = {
    ...domain,
    model(shape, weights, recorder) {
      const model = domain.model(shape, weights, recorder);
      return {
        start: (choices) => reached(model.start(choices)),
        // The choice is a step of its own, so that the runs which lead to one subject merge before it is made.
        next({ inner, chosen }, choices) {
          const subject = chosen ? undefined : model.subject(inner);
          return subject ? { inner, chosen: choice(subject, choices) } : reached(model.next?.(inner, choices));
        },
        subject({ inner, chosen }) {
          const subject = chosen && model.subject(inner);
          return subject && chosen && { ...subject, ...chosen };
        },
      };
    },
  };
  wrapping(extended.model, { "the model": domain.model, "the function given to withChoice": choose });
  return withTraits(extended, { merges: traitsOf(domain).merges ?? false });
}

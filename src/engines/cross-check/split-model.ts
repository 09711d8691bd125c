import type { Model } from "../../claims/domain.ts";

/** A model that is made anew for each step and each subject, as an engine may make it. So no two share an instance. */
export function splitModel(build: () => Model<unknown>): Model<unknown> {
  return {
    start: (choices) => build().start(choices),
    ...(build().next && { next: (state, choices) => build().next?.(state, choices) }),
    subject: (state) => build().subject(state),
  };
}

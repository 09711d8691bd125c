import type { Model } from "../../claims/domain.ts";
import type { RunChoices } from "../../problem/choices/choices.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import type { Space } from "./space.ts";
import { type KeptState, readingState } from "./state-watch.ts";

/**
 * A model on the variables of a space, of which nothing carries over from one path to another. Code may remember what it
 * worked out about an instance or a subject. That holds for all weights unless it compared some, so after a comparison
 * both are made anew.
 */
export class SymbolicModel {
  readonly hasSteps: boolean;
  /** Steps have a model of their own, so that their comparisons do not cost the claims what they remember. */
  private stepper: Model<unknown> | undefined;
  private viewer: Model<unknown> | undefined;
  private viewed: { readonly kept: KeptState; readonly subject: unknown } | undefined;

  constructor(
    private readonly space: Space,
    private readonly build: (weights: readonly Weight[]) => Model<unknown>,
  ) {
    this.stepper = build(space.variables);
    this.hasSteps = this.stepper.next !== undefined;
  }

  start(choices: RunChoices): unknown {
    return this.step((model) => model.start(choices));
  }

  next(kept: KeptState, choices: RunChoices): unknown {
    return readingState(kept, () => this.step((model) => model.next?.(kept.state, choices)));
  }

  /** What `read` makes of the state's subject, which is undefined where claims see nothing. */
  view<Result>(kept: KeptState, read: (subject: unknown) => Result): Result {
    const before = this.space.comparisons;
    try {
      const viewer = this.viewer ?? this.build(this.space.variables);
      this.viewer = viewer;
      if (this.viewed?.kept !== kept)
        this.viewed = { kept, subject: readingState(kept, () => viewer.subject(kept.state)) };
      return read(this.viewed.subject);
    } finally {
      if (this.space.comparisons !== before) this.viewer = this.viewed = undefined;
    }
  }

  private step(take: (model: Model<unknown>) => unknown): unknown {
    const before = this.space.comparisons;
    try {
      this.stepper ??= this.build(this.space.variables);
      return take(this.stepper);
    } finally {
      if (this.space.comparisons !== before) this.stepper = undefined;
    }
  }
}

import type { Instance, Weight } from "../../src/index.ts";

/** A measure of how wrong the predictions are, such as η. */
export interface ErrorMeasure {
  /** Begins the ids of its claims. */
  readonly name: string;
  measure(instance: Instance): Weight;
  /** How statements write it. The default is its name. */
  readonly symbol?: string;
  /** Where its properties are claimed, beyond their definitions. */
  readonly source?: string;
  /** A promise that renaming vertices and edges never changes its value. */
  readonly ignoresLabels?: boolean;
}

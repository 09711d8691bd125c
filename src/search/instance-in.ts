import type { Input, Inputs } from "../claims/domain.ts";
import type { OrderedInstance } from "../problem/instance.ts";

/** The instance that an input is, where its shape is a graph and its weights are that graph's ŵ and w. */
export function instanceIn(inputs: Inputs, input: Input): OrderedInstance | undefined {
  const { instance } = inputs.store(input);
  const isAll = instance && instance.graph === input.shape && input.weights.length === 2 * instance.actual.length;
  return isAll ? instance : undefined;
}

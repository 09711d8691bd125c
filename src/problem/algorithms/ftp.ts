import { labelBlindReference, type Memory } from "./algorithm.ts";

/** Algorithm 1, Follow-the-Predictions. */
export const ftp = labelBlindReference<Memory>({
  name: "ftp",
  begin: ({ graph, predicted }, choices) => ({ tree: choices.anyMinimumTree(graph, predicted) }),
  arrive: (_forecast, memory, edge) => ({ accepted: memory.tree.has(edge), memory }),
});

import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { builtInAlgorithm } from "../../src/problem/algorithms/built-in.ts";
import type { GuardOptions } from "../../src/user-code/guard/guarded.ts";

/** Loads an algorithm into this process, once a worker has shown that importing it neither hangs nor exits. */
export async function loadVettedAlgorithm(specifier: string, options?: GuardOptions): Promise<Algorithm> {
  const builtIn = builtInAlgorithm(specifier);
  if (builtIn) return builtIn;
  const [{ describeClaims }, { loadAlgorithm }, { whileImporting }] = await Promise.all([
    import("./job-loader.ts"),
    import("../../src/user-code/loading/load-algorithm.ts"),
    import("../../src/user-code/isolation/call-user-code.ts"),
  ]);
  if (!specifier.startsWith("exec:")) await describeClaims({ algorithm: specifier });
  return whileImporting(specifier, () => loadAlgorithm(specifier, options));
}

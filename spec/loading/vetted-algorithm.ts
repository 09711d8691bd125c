import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { builtInAlgorithm } from "../../src/problem/algorithms/built-in.ts";
import type { LoadOptions } from "../../src/user-code/loading/load-algorithm.ts";

/** Loads an algorithm into this process, once a worker has shown that importing it neither hangs nor exits. */
export async function loadVettedAlgorithm(specifier: string, options?: LoadOptions): Promise<Algorithm> {
  const builtIn = builtInAlgorithm(specifier);
  if (builtIn) return builtIn;
  const [{ jobLoader }, { withJob }, { loadAlgorithm }, { whileImporting }] = await Promise.all([
    import("./job-loader.ts"),
    import("../../src/runner/open-job.ts"),
    import("../../src/user-code/loading/load-algorithm.ts"),
    import("../../src/user-code/isolation/call-user-code.ts"),
  ]);
  const source = { algorithm: specifier, params: options?.parameters?.given };
  const job = { source, ids: [], engines: [], scope: {}, allowsUnreadParams: true };
  if (!specifier.startsWith("exec:")) await withJob(job, jobLoader, undefined, async () => undefined);
  return whileImporting(specifier, () => loadAlgorithm(specifier, options));
}

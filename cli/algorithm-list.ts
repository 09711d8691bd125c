import { Option } from "commander";
import type { Algorithm } from "../src/problem/algorithms/algorithm.ts";

export const DEFAULT_ALGORITHMS = ["ftp", "gftp"];

export function algorithmsOption(): Option {
  const help =
    "a built-in name, a module's path, git:REV:path or exec:COMMAND; may be repeated (default: ftp and gftp)";
  return new Option("--algorithm <algorithm>", help).argParser((specifier: string, earlier: readonly string[] = []) => [
    ...earlier,
    specifier,
  ]);
}

/** Where two algorithms share a name, as two versions of one do, each goes by what was typed instead. */
export async function loadAlgorithms(specifiers: readonly string[], expected = false): Promise<Algorithm[]> {
  const { loadVettedAlgorithm } = await import("../spec/loading/vetted-algorithm.ts");
  const { renamed } = await import("../src/user-code/guard/guarded.ts");
  const { withoutRandomDraws } = await import("../src/user-code/guard/random-draws.ts");
  const loaded: [specifier: string, Algorithm][] = [];
  for (const specifier of specifiers) {
    const load = () => loadVettedAlgorithm(specifier, { plainRuns: true });
    loaded.push([specifier, await (expected ? withoutRandomDraws(specifier, load, "import") : load())]);
  }
  return loaded.map(([specifier, algorithm]) => {
    const isAmbiguous = loaded.some(([other, { name }]) => other !== specifier && name === algorithm.name);
    return isAmbiguous && specifier !== algorithm.name ? renamed(algorithm, specifier) : algorithm;
  });
}

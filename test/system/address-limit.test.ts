import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";

const main = join(import.meta.dirname, "../../dist/cli/main.js");

/** As on a cluster, where WebAssembly cannot reserve its addresses, and so HiGHS cannot be loaded. */
function underLimit(...words) {
  const script = 'ulimit -v 8000000 && exec "$@" --json';
  const { status, stdout, stderr } = spawnSync("sh", ["-c", script, "sh", process.execPath, main, ...words]);
  expect(status, String(stderr)).toBe(0);
  return JSON.parse(stdout);
}

test.skipIf(process.platform !== "linux")("proofs and worst cases come out under ulimit -v", () => {
  expect(underLimit("verify", "gftp-upper-bound", "--profile", "quick").claims[0].verdict).toBe("proved");
  const own = ["--algorithm", join(import.meta.dirname, "../zoo/correct/prim.ts"), "--max-vertices", "3"];
  expect(underLimit("verify", "valid-tree", "--engine", "symbolic", ...own).claims[0].verdict).toBe("proved");
  expect(underLimit("worst", "--algorithm", "gftp", "--graph", "Bw")).toMatchObject({
    verdict: "proved",
    ratio: "1.5",
  });
});

import { expect, test, vi } from "vitest";

/** The package as a new process has it, with a HiGHS that counts how often it is loaded. */
async function freshWith(load) {
  vi.resetModules();
  const loads = vi.fn(load ?? (await vi.importActual("highs")).default);
  vi.doMock("highs", () => ({ default: loads }));
  const wmst = await import("../../../src/index.ts");
  const { instances } = await import("../../../generators/index.ts");
  const huge = 10n ** 30n;
  const verdictOf = async (holds) => {
    const stated = wmst.claim({ id: "mine", source: "test", statement: "so", forAll: instances(), holds });
    return (await wmst.check(stated, { engines: ["symbolic"], maxVertices: 2 }))[0].verdict;
  };
  /** From w ≥ (1 + 2·10⁻³⁰)ŵ follows w ≥ (1 + step·10⁻³⁰)ŵ. Such integers overflow the fast path. */
  const narrow = (step) => (instance) => {
    const above = (gap) => wmst.atMost(instance.predicted[0].scale(huge + gap, huge), instance.actual[0]);
    return wmst.implies(above(2n), above(step));
  };
  return { wmst, loads, verdictOf, narrow };
}

const outOfMemory = () => Promise.reject(new RangeError("WebAssembly.instantiate(): Out of memory"));

test("HiGHS is loaded by the first program that needs it, and not before", async () => {
  const { wmst, loads, verdictOf, narrow } = await freshWith();
  expect(await verdictOf((instance) => wmst.atMost(wmst.eta(instance), wmst.eta1(instance)))).toBe("proved");
  expect(loads).toHaveBeenCalledTimes(0);
  expect([await verdictOf(narrow(1n)), await verdictOf(narrow(3n))]).toEqual(["proved", "refuted"]);
  expect(loads).toHaveBeenCalledTimes(1);
});

test("where HiGHS cannot be loaded, proofs, hunts and worst cases still come out", async () => {
  const { loads, verdictOf, narrow } = await freshWith(outOfMemory);
  expect([await verdictOf(narrow(1n)), await verdictOf(narrow(3n))]).toEqual(["proved", "refuted"]);
  expect(loads).toHaveBeenCalledTimes(1);

  const { runCli } = await import("../../helpers/run-cli.ts");
  const hunt = await runCli(["hunt", "gftp <= opt + 2*eta", "--max-vertices", "3", "--profile", "quick"]);
  expect(hunt).toMatchObject({ status: 0, stdout: expect.stringMatching(/HiGHS could not be\s+loaded/) });
  const worst = await runCli(["worst", "--algorithm", "gftp", "--graph", "Bw", "--json"]);
  expect(worst.status).toBe(0);
  expect(worst.stdout).toContain('"ratio": "1.5"');
});

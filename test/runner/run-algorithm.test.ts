import { expect, test, vi } from "vitest";
import { AlgorithmFault, ftp, gftp, readInstance, runAlgorithm } from "../../src/index.ts";
import { guarded } from "../../src/user-code/guard/guarded.ts";

const { instance } = await readInstance(new URL("../../docs/examples/triangle.csv", import.meta.url));
const outcome = (algorithm) => {
  const { cost, tree } = runAlgorithm(algorithm, instance);
  return [`${cost}`, tree];
};

test("built-in algorithms, objects and classes are played and refereed", () => {
  class FirstTwo {
    static numbers = true;
    arrive(edge, weight) {
      return edge < 2 && weight === 1;
    }
  }
  expect([ftp, gftp, FirstTwo].map(outcome)).toEqual([
    ["3", [0, 2]],
    ["2", [0, 1]],
    ["2", [0, 1]],
  ]);
  expect(() => outcome({ name: "all", start: () => () => true })).toThrow(AlgorithmFault);
});

test("a run leaves no lenient guard behind for a later check", async () => {
  const thirds = (await readInstance(Buffer.from("a b 1/3 1/3"))).instance;
  const algorithm = { name: "mine", numbers: true, start: () => () => true };
  expect(`${runAlgorithm(algorithm, thirds).cost}`).toBe("1/3");
  expect(() => guarded(algorithm).start(thirds.graph, thirds.predicted)).toThrow(/float/);
});

test("a slip in the instance is not blamed on the algorithm", () => {
  expect(() => runAlgorithm(ftp, { instance })).toThrow(/an instance is \{ graph/);
  expect(() => runAlgorithm(ftp, { ...instance, order: [0, 1, 1] })).toThrow(/edge 2 never arrives/);
});

test("the reader's warnings reach standard error", async () => {
  const warn = vi.spyOn(process, "emitWarning").mockReturnValue(undefined);
  await readInstance(Buffer.from("0,1,2,3\n1,2,7,8"));
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("pandas"));
  warn.mockRestore();
});

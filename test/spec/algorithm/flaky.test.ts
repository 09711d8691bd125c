import { expect, test } from "vitest";
import { algorithmClaims } from "../../../spec/index.ts";
import { ftp, Rational } from "../../../src/index.ts";
import { check } from "../../../src/runner/check.ts";

test.each(["exhaustive", "symbolic"])("a failure that only %s saw is not outweighed by a pass", async (engine) => {
  // It fails on symbolic weights alone, which stands in for a fault that comes and goes.
  const isReal = (weight) => Object.prototype.isPrototypeOf.call(Rational.prototype, weight);
  const flaky = {
    name: "flaky",
    start: (graph, predicted) => (isReal(predicted[0]) ? ftp.start(graph, predicted) : () => false),
  };
  const [validTree] = algorithmClaims(flaky);
  const [report] = await check(validTree, { profile: "quick", engines: ["random", engine] });
  expect(report.evidence.map(({ verdict }) => verdict)).toEqual(["sampled", "undecided"]);
  expect(report).toMatchObject({ verdict: "undecided", reason: expect.stringContaining("not when it was run again") });
});

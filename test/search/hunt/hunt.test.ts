import { expect, test } from "vitest";
import { conjectureClaim } from "../../../spec/conjecture.ts";
import { claims } from "../../../spec/index.ts";
import { step7 } from "../../../spec/random-order/step-7.ts";
import { replay } from "../../../src/engines/walk.ts";
import { any, eta, fact, ftp, lessThan, Rational } from "../../../src/index.ts";
import { hunt } from "../../../src/search/hunt/hunt.ts";
import { guarded } from "../../../src/user-code/guard/guarded.ts";
import { someClaim } from "../../runner/fixtures.ts";
import { altered, scaledK } from "../../spec/random-order/step-controls.ts";

const QUICK = { profile: "quick", seed: 1, maxVertices: 4 };
const hunted = (text, options = {}, alg?) => hunt(conjectureClaim(text, alg), { ...QUICK, ...options });
const verdicts = ({ evidence }) => evidence.map(({ engine, verdict }) => `${engine} ${verdict}`);

/** FtP, for an algorithm that is handed plain numbers. */
const floatFtp = guarded({
  name: "float-ftp",
  numbers: true,
  start: (graph, predicted) =>
    ftp.start(
      graph,
      predicted.map((value) => Rational.of(BigInt(value * 2 ** 60))),
    ),
});

test.each([
  ["gftp <= ftp", 3, "1"],
  ["ftp <= gftp", 3, undefined],
  ["gftp <= opt + 1.999*eta", 4, "0.001"],
  ["ftp <= opt + 100*eta2", 3, undefined],
  ["E[gftp] <= opt + 0.999*eta", 3, undefined],
])("refutes %s on %i vertices", async (text, vertices, severity) => {
  const profile = vertices > 3 ? "default" : "quick";
  const { verdict, counterexample, worst } = await hunted(text, { profile, maxVertices: vertices });
  expect([verdict, counterexample.instance.graph.n]).toEqual(["refuted", vertices]);
  expect(replay(conjectureClaim(text), worst.found).violation).toEqual(worst.counterexample.violation);
  if (severity) expect(worst.severity.multiple.toString()).toBe(severity);
});

test("a true bound stands, and the hunt says how near it came", async () => {
  const report = await hunted("ftp <= opt + 1.5*eta", { maxVertices: 3 });
  expect(report).toMatchObject({
    verdict: "proved",
    closest: { unit: "η", room: 0.5, vertices: 3 },
  });
  expect(report.evidence[2].scope).toMatch(/guided search on graphs ≤ 3 vertices, \d+ linear programs, seed 1/);
});

test("a seed fixes the whole hunt", async () => {
  const seeded = (seed) => hunted("gftp <= ftp", { seed, maxVertices: 3 });
  const [first, again, other] = [await seeded(1), await seeded(1), await seeded(2)];
  expect(again).toEqual(first);
  expect(other.evidence[2].cases).not.toBe(first.evidence[2].cases);
});

test.each([
  ["gftp <= opt/2", "infinity"],
  ["gftp != opt", "0"],
])("the severity of %s is %s", async (text, multiple) => {
  expect(String((await hunted(text, { maxVertices: 3 })).worst.severity.multiple)).toBe(multiple);
});

test("a constant in a conjecture does not stop the linear programs", async () => {
  const { worst } = await hunted("gftp <= opt + 1.4*eta + 1000000", { maxVertices: 3 });
  expect(worst.severity.multiple.approximate()).toBeGreaterThan(0.09);
});

test("climbs a claim with nested maxima, which fails only on larger graphs", async () => {
  const weakened = altered(step7(), scaledK(999, 1000));
  const claim = {
    ...weakened,
    holds: (stage) => any(fact(stage.instance.graph.n < 5, "it is small"), weakened.holds(stage)),
  };
  const report = await hunt(claim, { ...QUICK, maxVertices: 5 });
  expect(verdicts(report).at(-1)).toBe("random refuted");
  expect(report.counterexample.instance.graph.n).toBe(5);
});

test("goes by moves alone where the algorithm needs numbers", async () => {
  const report = await hunted("alg <= opt + 1.1*eta", {}, floatFtp);
  expect(verdicts(report)).toEqual(["exhaustive exhausted", "random refuted"]);
  expect(report.evidence[1].scope).toMatch(/no linear programs/);
});

test("takes claims that are not about instances", async () => {
  const byId = (wanted) => claims.find(({ id }) => id === wanted);
  expect(await hunt(byId("erratum-theorem8-epsilon"), QUICK)).toMatchObject({
    verdict: "refuted",
    worst: { severity: { unit: "the largest weight" } },
  });
  expect((await hunt(byId("gftp-random-order-lower"), QUICK)).verdict).toBe("proved");
  const weightless = await hunt(byId("bijection-lemma"), QUICK);
  expect(weightless.verdict).toBe("exhausted");
  expect(weightless.evidence.at(-1).cases).toBeGreaterThan(20n);
});

test("is vacuous if a witness is never seen", async () => {
  const witnesses = {
    "η is negative": ({ instance }) => lessThan(eta(instance), Rational.ZERO),
    "it runs": () => true,
  };
  const report = await hunt({ ...conjectureClaim("opt <= ftp"), witnesses }, { ...QUICK, maxVertices: 3 });
  expect(report).toMatchObject({ verdict: "vacuous", reason: "never seen: η is negative" });
});

test("a failure that there is no time to replay is no pass", async () => {
  let hasFailed = false;
  const holds = ({ instance }) => {
    while (hasFailed);
    hasFailed = instance.graph.edges.length === 3 && instance.actual[0] instanceof Rational;
    return fact(instance.graph.edges.length < 3, "the graph is a tree");
  };
  const report = await hunt({ ...conjectureClaim("opt > 0"), holds }, { ...QUICK, seconds: 2 });
  expect(report).toMatchObject({ verdict: "undecided", reason: expect.stringContaining("no replay confirmed") });
});

test("a deadline cuts off even a claim that never returns", async () => {
  const holds = () => {
    for (;;);
  };
  const report = await hunt({ ...conjectureClaim("opt > 0"), holds }, { ...QUICK, seconds: 0.2 });
  expect(report).toMatchObject({ verdict: "undecided", reason: "the time ran out" });
  expect(verdicts(report)).toEqual(["exhaustive undecided", "symbolic undecided", "random undecided"]);
});

test.each([
  ["gftp <= ftp", "refuted"],
  ["opt <= ftp", "undecided"],
])("an interrupted hunt for %s is %s", async (text, verdict) => {
  const controller = new AbortController();
  const onProgress = (activity) => activity.includes("4 vertices") && controller.abort();
  expect(await hunted(text, { signal: controller.signal, onProgress })).toMatchObject({ verdict, interrupted: true });
});

test("a failure that does not repeat is no counterexample, and no pass", async () => {
  let calls = 0;
  const fickle = { ...conjectureClaim("opt > 0"), holds: () => fact(calls++ > 0, "it has run before") };
  await expect(hunt(fickle, QUICK)).rejects.toThrow(/not repeatable/);
});

test("a proof that gets no further than the trees is no proof, and says why it stopped", async () => {
  const holds = ({ graph, actual }) => fact(graph.edges.length < graph.n || String(actual[0]) !== "", "so");
  const report = await hunt(someClaim("reads", { holds }), { profile: "quick", seed: 1, maxVertices: 3 });
  expect(report.verdict).toBe("exhausted");
  expect(report.evidence[1]).toMatchObject({
    verdict: "undecided",
    reason: expect.stringContaining("before any graph with a cycle: a coerced weight"),
  });
});

test("a proof that ends within the labellings of the triangle is no proof", async () => {
  const reading = {
    name: "reading",
    start(graph, predicted) {
      const isReversed = graph.edges.length === 3 && graph.edges.some(([u, v]) => u > v);
      return ftp.start(
        graph,
        isReversed ? predicted.map((weight) => (`${weight}` ? weight : weight.abs())) : predicted,
      );
    },
  };
  const report = await hunted("alg <= opt + 2*eta", { maxVertices: 3 }, reading);
  expect(report.verdict).toBe("exhausted");
  expect(report.evidence[1]).toMatchObject({
    verdict: "undecided",
    reason: expect.stringContaining("a coerced weight"),
  });
});

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  arbitraryInstance,
  connectedGraphs,
  drawnFrom,
  expectationsOf,
  instances,
  outcomesOf,
  spanningTrees,
  treePairs,
  withChoice,
} from "../../generators/index.ts";
import { claim } from "../../src/claims/claim.ts";
import { fact } from "../../src/claims/formula.ts";
import { exhaustiveEngine } from "../../src/engines/exhaustive/exhaustive-engine.ts";
import { randomEngine } from "../../src/engines/random-engine.ts";
import { shrink } from "../../src/engines/shrink.ts";
import { replay } from "../../src/engines/walk.ts";
import { check, ftp, objection, reference } from "../../src/index.ts";
import { K4, rationals, TRIANGLE } from "../helpers/graphs.ts";

const SETTINGS = { profile: "default", seed: 1 };
const claimThat = (forAll, holds) =>
  claim({
    id: "c",
    source: "",
    statement: "",
    forAll,
    ignoresLabels: true,
    holds: (subject) => fact(holds(subject), "it holds"),
  });
const findings = (engine, checked, settings = SETTINGS) =>
  engine.plan([checked], settings).units.map((unit) => unit.run().findings[0]);
const failure = (...request) => findings(...request).find((finding) => finding.failure).failure;

describe("pairs of trees", () => {
  const domain = treePairs();
  const close = claimThat(domain, ({ first, second }) => first.minus(second).size < 2);

  test("the exhaustive engine meets each pair up to 5 vertices, and counts it once", () => {
    const seen = new Set();
    const noting = claimThat(domain, ({ graph, first, second }) =>
      Boolean(seen.add(`${graph.edges} ${first.key} ${second.key}`)),
    );
    const cases = findings(exhaustiveEngine, noting).reduce((sum, finding) => sum + Number(finding.cases), 0);
    const pairs = [2, 3, 4, 5]
      .flatMap((n) => connectedGraphs(n))
      .reduce((sum, graph) => sum + spanningTrees(graph).length ** 2, 0);
    expect([cases, seen.size]).toEqual([pairs, pairs]);
  });

  test("profiles and overrides set the scope", () => {
    const scope = (overrides) => domain.inputs.enumerate("exhaustive", { ...SETTINGS, ...overrides }, true);
    expect(scope({ profile: "quick" }).description).toBe("9 graphs ≤ 4 vertices, all pairs of spanning trees");
    expect(scope({ profile: "deep" }).regions.at(-1)).toMatchObject({ name: "E~~w", parts: 34 });
    expect(() => scope({ maxVertices: 7 })).toThrow("--max-vertices 6 would fit");
    expect(domain.inputs.sample({ ...SETTINGS, graphs: [K4] }).description).toBe("pairs of trees of graph K4");
    expect(domain.inputs.enumerate("symbolic", SETTINGS, true)).toEqual({ inapplicable: "the claim has no weights" });
  });

  test.each([randomEngine, exhaustiveEngine])(
    "a failure of the $name engine shrinks, is stored and replays",
    (engine) => {
      const stored = replay(close, shrink(close, failure(engine, close)));
      expect([stored.instance.graph.n, stored.instance.graph.edges.length]).toEqual([4, 5]);
      expect(replay(close, { ...domain.inputs.restore(stored), tieBreaks: [] })).toEqual(stored);
    },
  );

  test("stored trees must span", () => {
    const instance = { graph: TRIANGLE };
    expect(() => domain.inputs.restore({ instance })).toThrow("lists of edges");
    expect(() => domain.inputs.restore({ instance, parameters: { first: [0, 1], second: [2, 2] } })).toThrow(
      '"second" are not a spanning tree',
    );
  });
});

describe("a user's generator", () => {
  const where = ({ graph }) => graph.n >= 4;
  const domain = instances(
    drawnFrom(arbitraryInstance({ graphKinds: ["cycle"] }), { description: "long cycles", where }),
  );

  test("is sampled, and nothing else", () => {
    const long = claimThat(domain, where);
    expect(randomEngine.plan([long], SETTINGS).scope).toBe("long cycles, seed 1");
    expect(findings(randomEngine, long)).toMatchObject(Array(2).fill({ cases: 100n, failure: undefined }));
    expect(exhaustiveEngine.plan([long], SETTINGS).inapplicable).toMatch("can only be sampled");
  });

  test("shrinks and replays only among the instances that the claim is about", () => {
    const never = claimThat(domain, () => false);
    expect(shrink(never, failure(randomEngine, never)).shape.n).toBe(4);
    const instance = { graph: TRIANGLE, predicted: rationals(1, 1, 1), actual: rationals(1, 1, 1), order: [0, 1, 2] };
    expect(() => domain.inputs.restore({ instance })).toThrow("not one of those that the claim is about: long cycles");
  });

  test("is refused if it never draws what the claim is about", () => {
    const [edge] = fc.sample(arbitraryInstance({ maxVertices: 2 }), { seed: 1, numRuns: 1 });
    const checked = claimThat(instances(drawnFrom(fc.constant(edge), { description: "edges", where })), () => true);
    expect(() => findings(randomEngine, checked)).toThrow('"where" allowed none');
  });

  test("is refused if it draws something else", () => {
    const plain = arbitraryInstance().map((instance) => ({ ...instance, actual: instance.actual.map(() => 1) }));
    const checked = claimThat(instances(drawnFrom(plain, { description: "numbers" })), () => true);
    expect(() => findings(randomEngine, checked)).toThrow("must be a Rational");
  });
});

describe("a reference algorithm of the user's", () => {
  const keepsEdge0 = {
    ...ftp,
    arrive: (_forecast, memory, edge) => ({ accepted: edge === 0 || memory.tree.has(edge), memory }),
  };

  test.each(["exhaustive", "symbolic"])("is run under every labelling by %s", async (engine) => {
    const spans = claimThat(
      outcomesOf(reference(keepsEdge0)),
      ({ instance, tree }) => !objection(instance.graph, tree),
    );
    const [report] = await check(spans, { engines: [engine], maxVertices: 3 });
    expect(report.verdict).toBe("refuted");
  });

  test.each([outcomesOf, expectationsOf])("ignores labels only by its own promise (%#)", (domainOf) => {
    const algorithms = [ftp, reference({ ...ftp }), reference({ ...ftp }, { ignoresLabels: true })];
    expect(algorithms.map((algorithm) => domainOf(algorithm).ignoresLabels)).toEqual([true, false, true]);
  });
});

test.each(["random", "exhaustive", "symbolic"])(
  "a choice that returns nothing gets no pass from %s",
  async (engine) => {
    const forgetful = withChoice(instances(), () => undefined);
    const [report] = await check(
      claimThat(forgetful, () => false),
      { engines: [engine], maxVertices: 3 },
    );
    expect(report).toMatchObject({ verdict: "undecided", reason: expect.stringContaining("must return an object") });
  },
);

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gftp } from "../../../src/problem/algorithms/gftp.ts";
import { gftpFast } from "../../../src/problem/algorithms/gftp-fast/gftp-fast.ts";
import { Rational } from "../../../src/problem/numbers/rational.ts";
import { play } from "../../../src/problem/runs/play.ts";
import { objection } from "../../../src/problem/runs/referee.ts";
import { range } from "../../../src/support/lists.ts";

/** A tree whose vertices each hang from one of the last `span`, so a path at 1, and any further edges, parallel too. */
const multigraphs = fc
  .record({
    hooks: fc.array(fc.nat(), { maxLength: 120, size: "max" }),
    chords: fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 200, size: "max" }),
    span: fc.constantFrom(1, 2, 1000),
  })
  .map(({ hooks, chords, span }) => {
    const n = hooks.length + 1;
    const tree = hooks.map((hook, last) => [last + 1, last - (hook % Math.min(span, last + 1))]);
    return { n, edges: [...tree, ...chords.map(([u, v]) => [u % n, v % n]).filter(([u, v]) => u !== v)] };
  });

const instances = fc.tuple(multigraphs, fc.constantFrom(0, 1, 3, 1000)).chain(([graph, max]) => {
  const length = { minLength: graph.edges.length, maxLength: graph.edges.length };
  const weights = fc.array(
    fc.nat(max).map((top) => Rational.of(top, 3)),
    length,
  );
  const order = fc.shuffledSubarray(range(graph.edges.length), length);
  return fc.record({ graph: fc.constant(graph), predicted: weights, actual: weights, order });
});

describe("gftp-fast", () => {
  test("decides as gftp does, with ties, zero weights, parallel edges and long paths", () => {
    fc.assert(
      fc.property(instances, (instance) => {
        expect(play(gftpFast, instance, instance.order)).toEqual(play(gftp, instance, instance.order));
      }),
      { seed: 1, numRuns: 400, endOnFailure: true },
    );
  });

  test("swaps along a path too long for recursion, or for a walk at each arrival", () => {
    const n = 100_000;
    const path = range(n - 1).map((vertex) => [vertex, vertex + 1]);
    const spokes = range(n - 1).map((vertex) => [0, n - 1 - vertex]);
    const graph = { n, edges: [...spokes, ...path] };
    const predicted = [...spokes.map(() => Rational.of(n)), ...path.map(([vertex]) => Rational.of(vertex + 1))];
    const actual = graph.edges.map(() => Rational.ONE);
    const tree = play(gftpFast, { graph, predicted, actual }, range(graph.edges.length));
    expect(objection(graph, tree)).toBeUndefined();
    expect(tree).toEqual(range(n - 1));
  });
});

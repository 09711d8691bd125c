import type { Algorithm } from "../../problem/algorithms/algorithm.ts";
import { copyGraph } from "../../problem/graphs/graph.ts";
import type { Instance } from "../../problem/instance.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { at } from "../../support/lists.ts";
import { perJob } from "../../support/per-job.ts";
import { beginRun } from "../guard/definition.ts";
import { definitionOf } from "../guard/guarded.ts";
import { weightKind } from "../guard/weight-kind.ts";
import { callUserCode } from "../isolation/call-user-code.ts";
import { CodeCopy } from "./code-copy.ts";
import { takeRefusal } from "./refusal.ts";

const copies = perJob(() => new WeakMap<object, CodeCopy>());

/**
 * Points out a `===` that told a weight from an equal one in this run. JavaScript lets no object notice that, so the run
 * is made on a copy of the code, as far as that goes.
 */
export function identityHint(algorithm: Algorithm, instance: Instance, order: readonly number[]): string | undefined {
  const definition = definitionOf(algorithm);
  if (definition === algorithm || weightKind(algorithm) !== "exact") return undefined;
  const copy = copies().get(definition) ?? new CodeCopy();
  copies().set(definition, copy);
  const { runtime } = copy;
  const fresh = (weight: Weight) => weight.scale(1);
  runtime.identityTest = undefined;
  runtime.resetTurns();
  callUserCode(() => {
    try {
      const run = beginRun(copy.of(definition), copyGraph(instance.graph), instance.predicted.map(fresh));
      for (const edge of order) run.arrive(edge, fresh(at(instance.actual, edge)));
    } catch {
      // The real run reports its own fault.
    }
  });
  takeRefusal();
  if (runtime.identityTest === undefined) return undefined;
  return (
    `\`${runtime.identityTest}\` in ${algorithm.name} told two equal weights apart, since a Weight is an object. ` +
    "Write a.eq(b) or !a.eq(b), or take plain numbers with numbers: true"
  );
}

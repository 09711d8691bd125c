import { instances } from "../../generators/index.ts";
import { at, equal, eta, type Instance, lessThan, Rational, sum, total, type Weight } from "../../src/index.ts";
import { clippingOf } from "./clipping.ts";
import { clippedLimits } from "./scope-limits.ts";
import { step } from "./step.ts";

const statement = "η = (n−1)k + Σ |w(e) − w′(e)|";

function clippedOff(instance: Instance): Weight {
  return total(clippingOf(instance).clipped.map((weight, edge) => at(instance.actual, edge).sub(weight).abs()));
}

/** An error that η counts is k plus what was clipped off it, and no other error is clipped. */
export const step1 = (measure: (instance: Instance) => Weight = eta) =>
  step(1, {
    statement,
    forAll: instances(clippedLimits),
    holds: (instance) =>
      equal(
        measure(instance),
        sum(clippingOf(instance).k.scale(instance.graph.n - 1), clippedOff(instance)),
        statement,
      ),
    witnesses: { "a weight is clipped": (instance) => lessThan(Rational.ZERO, clippedOff(instance)) },
  });

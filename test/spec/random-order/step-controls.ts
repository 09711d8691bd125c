import { step1 } from "../../../spec/random-order/step-1.ts";
import { step2 } from "../../../spec/random-order/step-2.ts";
import { step3 } from "../../../spec/random-order/step-3.ts";
import { step4 } from "../../../spec/random-order/step-4.ts";
import { step5 } from "../../../spec/random-order/step-5.ts";
import { step6 } from "../../../spec/random-order/step-6.ts";
import { step7 } from "../../../spec/random-order/step-7.ts";
import { step8 } from "../../../spec/random-order/step-8.ts";
import { eta1, ftp, largest, Rational } from "../../../src/index.ts";
import { rejectEager } from "../../../src/problem/algorithms/rejecting.ts";

/** The step, with some of its definitions made wrong. */
export const altered = (step, changes) => ({
  ...step,
  holds: (stage) => step.holds({ ...stage, ...changes(stage) }),
});

export const scaledK = (numerator, denominator) => (stage) => ({ k: stage.k.scale(numerator, denominator) });

const wrongPaths = ({ minor }) => ({ minor: { edges: minor.edges, path: (tree) => tree.toArray().slice(0, 1) } });

const noSwaps = ({ instance }) => ({
  instance: { ...instance, actual: instance.actual.map((weight) => weight.add(Rational.of(10))) },
});

const halfTheExcess = (a, b) => largest(a.sub(b), Rational.ZERO).scale(1, 2);

export const STEP_CONTROLS = {
  "random-order-step-1": [[step1(eta1), /η = /]],
  "random-order-step-2": [
    [step2(ftp), /every edge of S is unseen/],
    [step2(ftp), /accepted just when/],
    [step2(rejectEager), /a rejection leaves T/],
  ],
  "random-order-step-3": [[altered(step3(), ({ instance }) => ({ clipped: instance.predicted })), /saves b′/]],
  "random-order-step-4": [[altered(step4(), scaledK(99, 100)), /≤ k/]],
  "random-order-step-5": [
    [altered(step5(), scaledK(99, 100)), /≤ 2k/],
    [altered(step5(), scaledK(99, 100)), /outside X/],
    [altered(step5(), wrongPaths), /in Y/],
  ],
  "random-order-step-6": [[altered(step6(), noSwaps), /\|X\| ≤ \|Y\|/]],
  "random-order-step-7": [[altered(step7(), scaledK(99, 100)), /mean regret/]],
  "random-order-step-8": [
    [step8(halfTheExcess), /charge\(e\)/],
    [step8(halfTheExcess), /OPT\(w′\)/],
  ],
};

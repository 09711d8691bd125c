import { expect, test } from "vitest";
import { fingerprint } from "../../../src/problem/algorithms/fingerprint.ts";
import { guarded } from "../../../src/user-code/guard/guarded.ts";
import PlainClass from "../../zoo/correct/plain-class.js";
import { playTriangle } from "./triangle.ts";

class Cheap {
  constructor(_graph, predicted) {
    this.predicted = predicted;
  }
  arrive(edge, weight) {
    return weight <= this.predicted[edge];
  }
}

test("a class is an algorithm, named after itself", () => {
  expect(playTriangle(guarded(PlainClass))).toEqual([0, 1]);
  expect(guarded(PlainClass).name).toBe("PlainClass");
  expect(guarded(PlainClass)).toBe(guarded(PlainClass));
  expect(guarded({ default: class extends Cheap {} }.default).name).toBe("mine");
});

test("static numbers = true hands over plain numbers, and coercing a Weight says so", () => {
  class Floats extends Cheap {
    static numbers = true;
  }
  expect(playTriangle(guarded(Floats))).toEqual([0, 2]);
  expect(() => playTriangle(guarded(Cheap))).toThrow(/numbers: true \(in a class, static numbers = true\)/);
});

test("arrive may be a field, and classes differ in their fingerprints", () => {
  const accepting = class Mine {
    arrive = () => true;
  };
  const rejecting = class Mine {
    arrive = () => false;
  };
  expect(playTriangle(guarded(accepting))).toEqual([0, 1, 2]);
  expect(fingerprint(guarded(accepting))).not.toBe(fingerprint(guarded(rejecting)));
});

test("a class that is no algorithm is told what it lacks", () => {
  class Decider {
    decide() {}
  }
  class Vague extends Cheap {
    static numbers = "yes";
  }
  expect(() => guarded(Decider)).toThrow("is a class with no method arrive (it has decide)");
  expect(() => guarded(Vague)).toThrow("has numbers: 'yes', not true or false");
  expect(() => guarded(function factory() {})).toThrow("is a function");
});

import { expect, test } from "vitest";
import { outcomesOf, parseGraph6 } from "../../../generators/index.ts";
import { upperBound } from "../../../spec/upper-bounds/upper-bound.ts";
import { decodeProofs } from "../../../src/engines/certificates/decode-proof.ts";
import { checkRegion } from "../../../src/engines/certificates/kernel/check-region.ts";
import { symbolicEngine } from "../../../src/engines/symbolic/symbolic-engine.ts";
import PlainClass from "../../zoo/correct/plain-class.js";

const settings = { profile: "quick", seed: 0, graphs: [parseGraph6("Cx")] };
const [unit] = symbolicEngine.plan([upperBound(outcomesOf(PlainClass))], settings, { keepProofs: true }).units;
const { proof } = unit.run();

function checkAgainst(algorithm) {
  const claim = upperBound(outcomesOf(algorithm));
  return checkRegion(claim.forAll, [claim], unit.region, (space, goals) => decodeProofs([proof], space, goals));
}

test("a proof on merged runs says so, and holds for the same steps in other code", () => {
  expect(proof.merged).toBe(true);
  expect(checkAgainst(class Twin extends PlainClass {})).toBeGreaterThan(100);
});

test("it does not hold for code that differs in one last step", () => {
  class Slipping extends PlainClass {
    arrive(edge, weight) {
      return `${[...this.seen]}` === "3,2,1" || super.arrive(edge, weight);
    }
  }
  expect(() => checkAgainst(Slipping)).toThrow("a state that the proof does not cover");
});

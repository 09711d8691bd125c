import { expect, test } from "vitest";
import { instances } from "../../generators/index.ts";
import { algorithmClaims, measureClaims } from "../../spec/index.ts";
import { all, check, eta, fact, ftp, Rational, reference } from "../../src/index.ts";
import { someClaim } from "../runner/fixtures.ts";

const verdictsOf = async (claims) =>
  (await check(claims, { graphs: ["K2"], engines: ["exhaustive"] })).map(({ verdict }) => verdict);
const validity = (rules) =>
  verdictsOf(
    algorithmClaims(reference(rules))
      .filter(({ id }) => id === "valid-tree")
      .map((each) => ({ ...each, witnesses: {} })),
  );

class Follow {
  name = "follow";
  begin(forecast, choices) {
    return ftp.begin(forecast, choices);
  }
  arrive(_, memory, edge) {
    return { accepted: memory.tree.has(edge) && !("veto" in this) && !(this instanceof Picky), memory };
  }
}
class Picky extends Follow {}
class Vetoing extends Follow {
  veto() {}
}
class Private extends Follow {
  #isOn = true;
  arrive(_, memory, edge) {
    return { accepted: this.#isOn && memory.tree.has(edge), memory };
  }
}

test.each([
  [Follow, "exhausted"],
  [Picky, "refuted"],
  [Vetoing, "refuted"],
  [class extends Private {}, "exhausted"],
])("the rules of %o have their own this, and are %s", async (Rules, verdict) => {
  expect(await validity(new Rules())).toEqual([verdict]);
});

test("a reference runs the rules that are checked, though they have been replaced since", () => {
  const rules = { name: "mine", begin: ftp.begin, arrive: ftp.arrive };
  const algorithm = reference(rules);
  rules.arrive = (_, memory) => ({ accepted: false, memory });
  expect(algorithm.start({ n: 2, edges: [[0, 1]] }, [Rational.ONE])(0, Rational.ONE)).toBe(true);
});

test("a measure has its own this", async () => {
  const third = {
    name: "third",
    divisor: 3,
    measure(instance) {
      return eta(instance).scale(1, this?.divisor);
    },
  };
  expect(await verdictsOf(measureClaims(third))).toEqual(["exhausted", "refuted"]);
});

test("and its own graph, so that no cache gives one answer for two instances", async () => {
  const known = new WeakMap();
  const measure = (instance) =>
    known.get(instance.graph) ?? known.set(instance.graph, eta(instance).scale(-1)).get(instance.graph);
  expect(await verdictsOf(measureClaims({ name: "cached", measure }).slice(0, 1))).toEqual(["refuted"]);
});

test("a part that is no formula costs only its own claim a verdict", async () => {
  const claims = [all(true), fact(true, "so"), fact(false, "not so")].map((formula, index) =>
    someClaim(`claim-${index}`, { forAll: instances(), holds: () => formula }),
  );
  expect(await verdictsOf(claims)).toEqual(["undecided", "exhausted", "refuted"]);
});

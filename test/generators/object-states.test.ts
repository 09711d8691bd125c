import { describe, expect, test } from "vitest";
import { parseGraph6, statesOf } from "../../generators/index.ts";
import { all, atMost, check, claim, EdgeSet, fact, gftp, InputError, Rational, treePath } from "../../src/index.ts";
import { packFields, unpackFields } from "../../src/user-code/guard/fields.ts";
import PlainClass from "../zoo/correct/plain-class.js";

const ENGINES = [
  ["random", "sampled"],
  ["exhaustive", "exhausted"],
  ["symbolic", "proved"],
];
const graphs = [parseGraph6("Bw")];

/** On one labelling of the triangle. */
const report = async (domain, holds, engine) => {
  const enumerate = (...parameters) => {
    const scope = domain.inputs.enumerate(...parameters);
    return { ...scope, regions: scope.regions.slice(0, 1) };
  };
  const forAll = { ...domain, inputs: { ...domain.inputs, enumerate } };
  const stated = claim({ id: "mine", source: "test", statement: "holds", forAll, holds });
  return (
    await check(stated, { profile: "quick", engines: [engine], graphs, weights: [Rational.ONE, Rational.of(2)] })
  )[0];
};

function lemma3({ instance: { graph, predicted }, fields, unseen }) {
  const tree = EdgeSet.of(fields.tree);
  const cycle = (closer) => (tree.has(closer) ? [] : treePath(graph, tree, closer).filter((edge) => unseen.has(edge)));
  return all([...predicted.keys()].flatMap((e) => cycle(e).map((edge) => atMost(predicted[edge], predicted[e]))));
}

let arrivals = 0;
/** Its count outlives a run, so its runs are replayed. */
class Counting extends PlainClass {
  arrive(edge, weight) {
    arrivals++;
    return super.arrive(edge, weight);
  }
}

describe.each([
  ["merged", PlainClass],
  ["replayed", Counting],
])("%s", (_how, Mine) => {
  class EvictsTheFirst extends Mine {
    arrive(edge, weight) {
      if (this.seen.size > 0 || this.tree.has(edge)) return super.arrive(edge, weight);
      this.tree.delete([...this.tree][0]);
      return Boolean(this.tree.add(edge) && this.seen.add(edge));
    }
  }

  describe.each(ENGINES)("%s", (engine, pass) => {
    test("Lemma 3 holds of GFtP, and fails after the step that evicts the wrong edge", async () => {
      expect((await report(statesOf(Mine, { fields: ["tree"] }), lemma3, engine)).verdict).toBe(pass);
      expect((await report(statesOf(EvictsTheFirst), lemma3, engine)).counterexample.step).toBe(1);
    });

    test("a claim sees the order of a Set, and the weights in a field", async () => {
      const isSorted = ({ fields: { seen } }) => fact(`${[...seen]}` === `${[...seen].sort()}`, "sorted");
      expect((await report(statesOf(Mine), isSorted, engine)).verdict).toBe("refuted");
      const keeps = ({ instance, fields }) => atMost(fields.predicted[1], instance.predicted[1]);
      expect((await report(statesOf(Mine), keeps, engine)).verdict).toBe(pass);
    });

    test("an observer sees the fields before and after each arrival", async () => {
      const swaps = {
        fields: ["tree"],
        begin: () => 0,
        after: (_instance, before, edge, { fields }) =>
          before.notes + Number(fields.tree.has(edge) && !before.fields.tree.has(edge)),
      };
      const within = (most) => report(statesOf(Mine, swaps), ({ notes }) => fact(notes <= most, "few swaps"), engine);
      expect((await within(2)).verdict).toBe(pass);
      expect((await within(0)).verdict).toBe("refuted");
    });
  });
});

test("the replayed class did run", () => expect(arrivals).toBeGreaterThan(0));

test("a field that was not named, and a method, cannot be read as undefined", async () => {
  for (const name of ["seen", "arrive"]) {
    const isAbsent = ({ fields }) => fact(!fields[name], "absent");
    const { verdict, reason } = await report(statesOf(PlainClass, { fields: ["tree"] }), isAbsent, "symbolic");
    expect(verdict).toBe("undecided");
    expect(reason).toContain(`"${name}" is hidden from claims`);
  }
});

test("a class that throws is refuted, with the steps that it made", async () => {
  class Throwing extends PlainClass {
    arrive(edge, weight) {
      if (this.seen.size === 1) throw new Error("second");
      return super.arrive(edge, weight);
    }
  }
  const { counterexample } = await report(statesOf(Throwing), lemma3, "symbolic");
  expect(counterexample).toMatchObject({ step: 1, violation: { fault: expect.stringContaining("second") } });
});

test("a reference needs no observer, and wrong options are refused", async () => {
  const isPlanned = ({ tree, accepted }) => fact(accepted.minus(tree).isEmpty, "accepted ⊆ T");
  expect((await report(statesOf(gftp), isPlanned, "symbolic")).verdict).toBe("proved");
  for (const options of [{ field: ["tree"] }, { fields: "tree" }, { begin: () => 0 }]) {
    expect(() => statesOf(PlainClass, options)).toThrow(InputError);
  }
});

test("fields are copied with their kinds, and with which of them are one object", () => {
  const node = { parent: undefined, edges: EdgeSet.of([2]) };
  node.parent = node;
  const fields = { nodes: [node, node], ranks: Int8Array.of(1, 2), byName: new Map([["a", [1n]]]) };
  const copy = unpackFields(packFields(fields, "all"));
  expect(copy).toEqual(fields);
  expect(copy.nodes[1].parent).toBe(copy.nodes[0]);
  for (const odd of [new Date(0), Symbol(), [() => {}]]) expect(() => packFields({ odd }, "all")).toThrow(InputError);
});

test("a list is copied with its holes, and with what was written outside of it", () => {
  const lists = [new Array(2), Object.assign([1], { [-1]: 5 }), Object.assign(new Array(2), { 1: 4, undefined: 5 })];
  const copy = unpackFields(packFields({ lists }, "all"));
  const contents = (list) => [list.length, Object.entries(list)];
  expect(copy.lists.map(contents)).toEqual(lists.map(contents));
});

test("a Set, a Map and a typed array keep their added fields, and the getters of a subclass are refused", () => {
  class Tree extends Set {
    cost = [3];
    get isFull() {
      return true;
    }
  }
  const tree = new Tree([1]);
  const [map, ranks] = [new Map(), Int8Array.of(1)].map((container) => Object.assign(container, { edge: 2 }));
  const copy = unpackFields(packFields({ tree, map, ranks, cost: tree.cost }, "all"));
  expect([[...copy.tree], copy.cost, copy.map.edge, copy.ranks.edge]).toEqual([[1], [3], 2, 2]);
  expect(copy.tree.cost).toBe(copy.cost);
  expect(() => copy.tree.isFull).toThrow('"isFull" is hidden');
});

test("a copy never answers with a built-in member, or with nothing, for one of the user's", () => {
  class Bag {
    *[Symbol.iterator]() {
      yield 1;
    }
    toString() {
      return "1";
    }
    valueOf() {
      return 1;
    }
  }
  class Counts extends Map {
    get(key) {
      return super.get(key) ?? 0;
    }
  }
  const quiet = Object.defineProperty({}, "isBad", { value: true });
  const copy = unpackFields(packFields({ bag: new Bag(), counts: new Counts([[1, 2]]), quiet }, "all"));
  const reads = [() => Array.from(copy.bag), () => `${copy.bag}`, () => copy.bag > 0, () => copy.counts.get(0)];
  for (const read of [...reads, () => copy.quiet.isBad]) expect(read).toThrow("is hidden");
  expect([...copy.counts]).toEqual([[1, 2]]);

  const marked = { [Symbol("mark")]: true, edge: 1 };
  expect(() => packFields({ marked }, "all")).toThrow("a symbol for a key");
  expect(unpackFields(packFields(marked, ["edge"])).edge).toBe(1);
});

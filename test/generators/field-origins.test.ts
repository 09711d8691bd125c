import { describe, expect, test } from "vitest";
import { statesOf } from "../../generators/index.ts";
import { check, claim, fact, kruskal } from "../../src/index.ts";

const Mode = { CALM: {}, STUCK: {} };
const [NONE, SCRATCH] = [[], []];
class Alarm {}
class Heap extends Array {}

/** It leaves a mark only past a threshold that no grid reaches. */
class Marking {
  marks = [];
  constructor(graph, predicted) {
    Object.assign(this, { graph, predicted, tree: kruskal(graph, predicted), mode: Mode.CALM });
  }
  arrive(edge, weight) {
    if (weight.gt(this.predicted[edge].scale(1000))) {
      this.marks = [this.graph.edges[edge], this.graph, this.predicted, NONE, new Alarm(), this.tree];
      this.mode = Mode.STUCK;
    }
    return this.tree.has(edge);
  }
}

/** A subclass of Array keeps its runs from merging. */
class Replayed extends Marking {
  heap = new Heap();
}

const verdictOn = async (type, isSeen) => {
  const holds = (moment) => fact(!isSeen(moment), "never seen");
  const about = claim({ id: "a", source: "", statement: "", forAll: statesOf(type), holds });
  return (await check(about, { graphs: ["K2"], engines: ["symbolic"] }))[0].verdict;
};

describe.each([Marking, Replayed])("a claim about %o sees the very objects that the class holds", (type) => {
  test.each([
    ({ fields, instance }) => fields.marks.includes(instance.graph.edges[0]),
    ({ fields, instance }) => new Set(fields.marks).has(instance.graph),
    ({ fields, instance }) => fields.marks.includes(instance.predicted),
    ({ fields }) => fields.marks.includes(NONE),
    ({ fields }) => fields.marks.includes(fields.tree),
    ({ fields }) => fields.marks.some((mark) => mark instanceof Alarm),
    ({ fields }) => fields.mode === Mode.STUCK,
  ])("%s", async (isSeen) => {
    expect(await verdictOn(type, isSeen)).toBe("refuted");
  });

  test("and takes no other for them", async () => {
    const isOther = ({ fields }) => fields.marks === NONE || (fields.mode === Mode.STUCK) !== fields.marks.length > 0;
    expect(await verdictOn(type, isOther)).toBe("proved");
  });
});

test("a container keeps its class", async () => {
  expect(await verdictOn(Replayed, ({ fields }) => !(fields.heap instanceof Heap))).toBe("proved");
});

test("a list of the module is shown as it was at each moment", async () => {
  class Reusing extends Marking {
    arrived = Object.assign(SCRATCH, { length: 0 });
    arrive(edge, weight) {
      return this.arrived.push(edge) > 0 && super.arrive(edge, weight);
    }
  }
  expect(await verdictOn(Reusing, ({ fields, unseen }) => fields.arrived.length + unseen.size !== 1)).toBe("proved");
});

import { describe, expect, test } from "vitest";
import { expectationsOf, instances, statesOf, treePairs, withChoice } from "../../../generators/index.ts";
import { Facts } from "../../../src/engines/tracing/facts.ts";
import { Space } from "../../../src/engines/tracing/space.ts";
import {
  all,
  atMost,
  check,
  claim,
  equal,
  eta,
  fact,
  ftp,
  gftp,
  minimumTreeCost,
  opt,
  predictedCost,
  reference,
  smallest,
  total,
} from "../../../src/index.ts";
import { cached } from "../../../src/support/lists.ts";
import { TRIANGLE } from "../../helpers/graphs.ts";
import { kernelCheck, prove } from "./prove.ts";

const claimOn = (forAll, holds) => claim({ id: "test", source: "test", statement: "test", forAll, holds });
const settings = { graphs: [TRIANGLE] };

/** What the exhaustive and the symbolic engine each say alone. */
async function reports(tested) {
  const alone = async (engine) => (await check(tested, { engines: [engine], profile: "quick", graphs: ["Bw"] }))[0];
  return [await alone("exhaustive"), await alone("symbolic")];
}

async function expectProved(tested) {
  expect((await reports(tested)).map(({ verdict }) => verdict)).toEqual(["exhausted", "proved"]);
  expect(kernelCheck(tested, (await prove(tested, settings)).proofs, settings)).toBeGreaterThan(0);
}

async function expectRefuted(tested) {
  expect((await reports(tested)).map(({ verdict }) => verdict)).toEqual(["refuted", "refuted"]);
}

describe("on a graph in several pieces, the minimum tree is a forest", () => {
  const withLoneVertex = ({ n, edges }) => ({ n: n + 1, edges });
  const forestCost = ({ graph }, weights) => minimumTreeCost(withLoneVertex(graph), weights);

  test("a false claim is refuted", () =>
    expectRefuted(claimOn(instances(), (instance) => atMost(opt(instance), forestCost(instance, instance.predicted)))));

  test("a true claim is proved", () =>
    expectProved(claimOn(instances(), (instance) => equal(opt(instance), forestCost(instance, instance.actual)))));
});

describe("code may change its own lists after it has handed them over", () => {
  test("the weights of a choice of tree", () => {
    const twoTrees = withChoice(instances(), ({ graph, predicted, actual }, choices) => {
      const weights = [...predicted];
      const first = choices.anyMinimumTree(graph, weights);
      weights[0] = actual[0];
      return { first, second: choices.anyMinimumTree(graph, weights) };
    });
    return expectRefuted(claimOn(twoTrees, (it) => equal(predictedCost(it, it.first), predictedCost(it, it.second))));
  });

  test("the graph of a minimum tree's cost", () => {
    const holds = ({ graph, actual }) => {
      if (actual.length < 3) return all();
      const scratch = { n: graph.n, edges: [...graph.edges] };
      const cost = minimumTreeCost(scratch, actual);
      scratch.edges[1] = scratch.edges[0];
      return equal(cost, total([smallest(actual[0], actual[1]), actual[2]]));
    };
    return expectRefuted(claimOn(instances(), holds));
  });
});

describe("code may remember a comparison for each instance", () => {
  const remembered = (compute) => {
    const memo = new WeakMap();
    return (instance) => cached(memo, instance, () => compute(instance));
  };
  // Wherever these are first asked, the path's conditions already settle them, so nothing forks.
  const isUnderpredicted = ({ predicted, actual }) => predicted[0].lte(actual[0]);
  const isInOrder = ({ predicted }) => predicted[0].lte(predicted.at(-1));

  const askedAfterAFork = (test, fork = "ŵ < w") =>
    claimOn(instances(), (instance) => {
      const [predicted, actual] = [instance.predicted[0], instance.actual[0]];
      if (fork === "ŵ < w") predicted.lt(actual);
      else actual.lte(predicted);
      return fact(test(instance), "ŵ ≤ w");
    });
  const noted = (begin) => statesOf(ftp, { begin, after: (_instance, { notes }) => notes });

  test("in a claim", () => expectRefuted(askedAfterAFork(remembered(isUnderpredicted))));

  test("in an observer", () =>
    expectRefuted(claimOn(noted(remembered(isInOrder)), ({ notes }) => fact(notes, "in order"))));

  test("and a true claim is still proved", () =>
    expectProved(
      claimOn(noted(remembered(isInOrder)), ({ instance, notes }) => fact(notes === isInOrder(instance), "as noted")),
    ));

  test.each(["ŵ < w", "w ≤ ŵ"])("and the kernel does not carry the answer past a fork on %s", async (fork) => {
    const { proofs } = await prove(
      askedAfterAFork(() => true),
      settings,
    );
    const tested = askedAfterAFork(remembered(isUnderpredicted), fork);
    expect(() => kernelCheck(tested, proofs, settings)).toThrow(/not closed/);
  });
});

describe("a state that is changed in place gives no pass", () => {
  const observers = {
    "a list that grows": {
      begin: () => ({ order: [] }),
      after(_instance, { notes }, edge) {
        notes.order.push(edge);
        return notes;
      },
    },
    "a field that a later step puts back": {
      begin: () => ({ first: -1 }),
      after(_instance, { notes, unseen }, edge) {
        if (unseen.size === 3) notes.first = edge === 2 ? -1 : edge;
        return { ...notes };
      },
    },
  };

  test.each(Object.keys(observers))("%s", async (name) => {
    const tested = claimOn(statesOf(gftp, observers[name]), () => all());
    const undecided = { verdict: "undecided", reason: expect.stringMatching(/changed in place/) };
    expect(await reports(tested)).toMatchObject([undecided, undecided]);
  });

  test("one object for the notes of all states", async () => {
    const shared = { first: -1 };
    const after = (_instance, { notes }, edge) =>
      Object.assign(shared, { first: notes.first < 0 ? edge : notes.first });
    const moments = statesOf(gftp, { begin: () => ({ first: -1 }), after });
    const tested = claimOn(moments, ({ notes }) => fact(notes.first !== 1, "edge 1 is not first"));
    // Concrete runs go depth first, so each is over before the object serves the next.
    expect(await reports(tested)).toMatchObject([
      { verdict: "refuted" },
      { reason: expect.stringMatching(/in place/) },
    ]);
  });

  test("in a mean", async () => {
    const logging = reference({
      name: "logging",
      begin: (forecast, choices) => ({ ...ftp.begin(forecast, choices), log: [] }),
      arrive(_forecast, memory, edge) {
        memory.log.push(edge);
        return { accepted: memory.tree.has(edge) || memory.log[0] === 2, memory };
      },
    });
    const tested = claimOn(expectationsOf(logging), ({ instance, expected }) =>
      atMost(expected, opt(instance).add(eta(instance).scale(2))),
    );
    const undecided = { verdict: "undecided", reason: expect.stringMatching(/changed in place/) };
    expect(await reports(tested)).toMatchObject([undecided, undecided]);
  });

  test("nor does the kernel accept it", async () => {
    const counting = (after) => claimOn(statesOf(gftp, { begin: () => ({ swaps: 0 }), after }), () => all());
    const { proofs } = await prove(
      counting((_instance, { notes }) => notes),
      settings,
    );
    const inPlace = counting((_instance, { notes }) => ({ swaps: notes.swaps++ }));
    expect(() => kernelCheck(inPlace, proofs, settings)).toThrow(/changed in place/);
  });
});

test("a claim cannot change the instance that the others of its group see", async () => {
  const writing = claimOn(instances(), ({ predicted, actual }) => fact(actual.fill(predicted[0]).length > 0, "filled"));
  const wrong = { ...claimOn(instances(), ({ predicted, actual }) => equal(predicted[0], actual[0])), id: "wrong" };
  const found = await check([writing, wrong], { engines: ["symbolic"], profile: "quick" });
  expect(found.map(({ verdict }) => verdict)).toEqual(["undecided", "refuted"]);
});

test("nor can it change their graph", async () => {
  const turn = ({ graph }) => fact(graph.edges[0].reverse().length === 2, "turned");
  for (const domain of [instances(), treePairs()]) {
    for (const engine of ["random", "exhaustive"]) {
      const [{ verdict, reason }] = await check(claimOn(domain, turn), { engines: [engine], profile: "quick" });
      expect([verdict, reason]).toEqual(["undecided", expect.stringMatching(/read only/)]);
    }
  }
});

test("in a mean, what a step remembers about the predictions stays on its own path", async () => {
  const remembered = new WeakMap();
  const isRising = (predicted) =>
    cached(remembered, predicted, () => ({ answer: predicted[0].lte(predicted[1]) })).answer;
  const fickle = reference({
    name: "fickle",
    begin: ftp.begin,
    arrive: ({ predicted }, memory, edge) => ({ accepted: memory.tree.has(edge) || !isRising(predicted), memory }),
  });
  const tested = claimOn(expectationsOf(fickle), ({ instance, expected }) =>
    atMost(expected, opt(instance).add(eta(instance).scale(2))),
  );
  await expectRefuted(tested);
});

test("an order on an early variable says nothing of one past the first 32", () => {
  const facts = Facts.none(40).with(new Space(40).order(1, 0, true));
  expect([facts.orders(1, 0, true), facts.orders(1, 32, true), facts.orders(0, 32, false)]).toEqual([
    true,
    false,
    false,
  ]);
});

import { describe, expect, test } from "vitest";
import { anyOfDomains } from "../../../generators/domains/any-of-domains.ts";
import { expectationsOf } from "../../../generators/domains/expectations.ts";
import { instances } from "../../../generators/domains/instances.ts";
import { outcomesOf } from "../../../generators/domains/outcomes.ts";
import { runsOf } from "../../../generators/domains/runs.ts";
import { statesOf } from "../../../generators/domains/states.ts";
import { all, atMost, equal, lessThan } from "../../../src/claims/formula.ts";
import { Answers } from "../../../src/engines/exhaustive/answers.ts";
import { plainSweep } from "../../../src/engines/exhaustive/plain-sweep.ts";
import { searchUnit } from "../../../src/engines/exhaustive/search-unit.ts";
import { Budget } from "../../../src/engines/exhaustive/table/budget.ts";
import { TableSweep } from "../../../src/engines/exhaustive/table/table-sweep.ts";
import { batchesOf } from "../../../src/engines/exhaustive/weightings.ts";
import { questionsOf } from "../../../src/engines/questions.ts";
import { firstViolation, following } from "../../../src/engines/walk.ts";
import { ftp } from "../../../src/problem/algorithms/ftp.ts";
import { gftp } from "../../../src/problem/algorithms/gftp.ts";
import { kruskal } from "../../../src/problem/graphs/forests.ts";
import { opt, predictedCost, trueCost } from "../../../src/problem/measures/costs.ts";
import { eta, eta2 } from "../../../src/problem/measures/error-measures.ts";
import { factorial } from "../../../src/problem/numbers/integers.ts";
import { Rational } from "../../../src/problem/numbers/rational.ts";
import { blame } from "../../../src/problem/runs/blame.ts";
import { range } from "../../../src/support/lists.ts";
import { graphOf, TRIANGLE } from "../../helpers/graphs.ts";
import { allWeightings, claimOn, plainSubjects, regionOn } from "./support.ts";

const SQUARE = graphOf("0-1 1-2 2-3 0-3");
const PAW = graphOf("0-1 1-2 0-2 2-3");
const DIAMOND = graphOf("0-1 1-2 2-3 0-3 0-2");

const excess = ({ instance, tree }) => trueCost(instance, tree).sub(opt(instance));
const plus = (weight, count) => weight.add(Rational.of(count));

/** Each model has a measure of its subjects. The values that it takes on a weighting tell which runs were seen. */
const MODELS = {
  runs: { domain: runsOf(gftp), measure: (run) => plus(excess(run).scale(3), run.swaps.length) },
  "states with a second tree": {
    domain: statesOf(gftp, blame),
    measure: ({ instance, tree, notes }) =>
      plus(trueCost(instance, tree).sub(predictedCost(instance, notes.hybrid)).abs(), 4 * notes.rejections),
  },
  "a choice before the first tree": { domain: anyOfDomains(outcomesOf(ftp), outcomesOf(gftp)), measure: excess },
  "an opaque algorithm": { domain: outcomesOf({ name: "opaque", start: gftp.start }), measure: excess },
  expectations: {
    // With a model of its own, so that no sweep skips the cheapest ties.
    domain: { ...expectationsOf(gftp), model: (...given) => expectationsOf(gftp).model(...given) },
    arrivals: 0,
    measure: ({ instance, expected }) => expected.sub(opt(instance)).scale(12),
  },
  "a claim that compares": {
    domain: instances(),
    arrivals: 0,
    measure: (instance) =>
      predictedCost(instance, kruskal(instance.graph, instance.predicted)).add(eta(instance)).sub(eta2(instance)),
  },
};

const LEVELS = range(13).map((level) => Rational.of(level));

function regionFor({ domain, arrivals }, graph, values, symmetric = true) {
  const region = regionOn(graph, values);
  const symmetries = symmetric && domain.ignoresLabels ? region.symmetries : undefined;
  return { ...region, symmetries, arrivals: arrivals ?? region.arrivals };
}

function valuesSeen({ domain, measure }, region, weights) {
  const seen = new Map();
  for (const subject of plainSubjects(domain, region, weights)) {
    const value = measure(subject);
    seen.set(String(value), value);
  }
  return [...seen.values()];
}

/** A table that must not give up, so that no test passes by falling back. */
function strictTable(domain, region, budget) {
  const table = new TableSweep(domain, region, budget);
  return { sweep: (batch, answers) => table.sweep(batch, answers) || expect.fail("the table gave up") };
}

const levelWitnesses = (measure) =>
  Object.fromEntries(LEVELS.map((level) => [`at ${level}`, (subject) => equal(measure(subject), level)]));
const levelsAmong = (values) => LEVELS.filter((level) => values.some((v) => v.eq(level))).map((level) => `at ${level}`);

describe.each(Object.entries(MODELS))("%s", (_name, model) => {
  const { domain, measure } = model;

  test.each([
    ["a triangle", TRIANGLE, ["1/2", 1, 3]],
    ["a square", SQUARE, [1, 2]],
  ])("on %s, every kind of sweep finds what plain enumeration finds", (_graph, graph, values) => {
    const whole = regionFor(model, graph, values, false);
    const table = allWeightings(whole.grid).map((weights) => ({ weights, seen: valuesSeen(model, whole, weights) }));
    const everything = table.flatMap(({ seen }) => seen);
    const highest = everything.reduce((a, b) => (a.gt(b) ? a : b));
    const group = [
      claimOn(domain, (subject) => atMost(measure(subject), highest), levelWitnesses(measure)),
      claimOn(domain, (subject) => lessThan(measure(subject), highest)),
    ];
    const firstFailing = table.find(({ seen }) => seen.some((value) => value.eq(highest))).weights;

    for (const region of [whole, regionFor(model, graph, values)]) {
      const plain = searchUnit(group, region, 0);
      expect(plain[0]).toEqual({
        cases: BigInt(table.length) * factorial(whole.arrivals),
        witnessed: levelsAmong(everything),
      });
      const { failure } = plain[1];
      expect(failure.weights).toEqual(firstFailing);
      expect(firstViolation(group[1], failure, following(failure.tieBreaks))).toBeDefined();
      expect(searchUnit(group, region, 0, strictTable(domain, region))).toEqual(plain);
    }
  });

  test("on single weightings of a diamond, the table sees the very runs of plain enumeration", () => {
    const region = { ...regionFor(model, DIAMOND, [1, 2, 4]), parts: 3 ** 10 };
    const table = strictTable(domain, region, Object.assign(new Budget(), { spend() {} }));
    const group = [claimOn(domain, () => all(), levelWitnesses(measure))];
    const parts = range(100).map((step) => (step * 7919) % region.parts);
    const filled = parts.flatMap((part) => [...batchesOf(region, part)].map((batch) => ({ part, batch })));
    expect(filled.length).toBeGreaterThan(6);
    for (const { part, batch } of filled.slice(0, 6)) {
      const seen = valuesSeen(model, region, batch.weights(0));
      expect(searchUnit(group, region, part, table)[0].witnessed).toEqual(levelsAmong(seen));
    }
  });
});

describe("on a paw, where a batch fills several blocks", () => {
  const { domain, measure } = MODELS.runs;
  const region = regionOn(PAW, [1, 2, 3]);
  const [batch] = batchesOf(region, 0);
  const rare = (run) => equal(measure(run), Rational.of(7));
  const questions = questionsOf([
    ...[0, 1, 3, 4, 6].map((level) => claimOn(domain, (run) => lessThan(measure(run), Rational.of(level)))),
    claimOn(domain, (run) => atMost(excess(run), eta(run.instance).scale(2)), { rare }),
  ]);
  const outcome = (sweep) => {
    const answers = new Answers(questions, batch.size);
    sweep(answers);
    const rows = questions.map(({ id, witness }) => (witness ? answers.rows[id] !== undefined : answers.rows[id]));
    return { rows, inRange: answers.inRange };
  };

  test("the table gives each claim the first failing weighting", () => {
    const plain = outcome((answers) => plainSweep(domain, region, batch, answers));
    expect(new Set(plain.rows).size).toBeGreaterThan(4);
    expect(outcome((answers) => strictTable(domain, region).sweep(batch, answers))).toEqual(plain);
  });
});

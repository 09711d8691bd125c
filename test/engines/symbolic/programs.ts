import fc from "fast-check";
import { claim } from "../../../src/claims/claim.ts";
import { all, any, atMost, equal, lessThan, not } from "../../../src/claims/formula.ts";
import { largest, minimumTreeCost, smallest, sumOfLargest } from "../../../src/problem/measures/extrema.ts";
import { Rational } from "../../../src/problem/numbers/rational.ts";

export const VARIABLES = 4;
const TRIANGLE = {
  n: 3,
  edges: [
    [0, 1],
    [1, 2],
    [0, 2],
  ],
};

const variable = fc.tuple(fc.constant("variable"), fc.nat(VARIABLES - 1));

/** Small programs, formulas and machines as data, so that they print and shrink. */
export const { program, formula, term } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 2, depthIdentifier: "term" },
    { arbitrary: variable, weight: 12 },
    fc.tuple(fc.constant("constant"), fc.integer({ min: -1, max: 3 })),
    fc.tuple(fc.constantFrom("add", "sub", "largest", "smallest"), tie("term"), tie("term")),
    fc.tuple(fc.constant("abs"), tie("term")),
    fc.tuple(fc.constant("scale"), tie("term"), fc.integer({ min: -2, max: 3 }), fc.integer({ min: 1, max: 3 })),
    fc.tuple(fc.constantFrom("topTwo", "tree"), tie("term"), tie("term"), tie("term")),
  ),
  program: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(fc.constant("return"), tie("term")),
    {
      arbitrary: fc.tuple(
        fc.constantFrom("lt", "lte", "gt", "gte", "eq"),
        ...["term", "term", "program", "program"].map(tie),
      ),
      weight: 4,
    },
    fc.tuple(fc.constant("cmp"), ...["term", "term", "program", "program", "program"].map(tie)),
  ),
  formula: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(fc.constantFrom("atMost", "lessThan", "equal"), tie("program"), tie("term")),
    fc.tuple(fc.constant("not"), tie("formula")),
    fc.tuple(fc.constantFrom("all", "any", "any", "any"), tie("formula"), tie("formula")),
  ),
}));

export function run([operation, ...operands], weights) {
  const value = (index) => run(operands[index], weights);
  const three = () => [0, 1, 2].map(value);
  const branch = () => value(value(0)[operation](value(1)) ? 2 : 3);
  const operations = {
    variable: () => weights[operands[0]],
    constant: () => Rational.of(operands[0]),
    add: () => value(0).add(value(1)),
    sub: () => value(0).sub(value(1)),
    largest: () => largest(value(0), value(1)),
    smallest: () => smallest(value(0), value(1)),
    abs: () => value(0).abs(),
    scale: () => value(0).scale(operands[1], operands[2]),
    topTwo: () => sumOfLargest(2, three()),
    tree: () => minimumTreeCost(TRIANGLE, three()),
    return: () => value(0),
    cmp: () => value(3 + value(0).cmp(value(1))),
    atMost: () => atMost(value(0), value(1)),
    lessThan: () => lessThan(value(0), value(1)),
    equal: () => equal(value(0), value(1)),
    not: () => not(value(0)),
    all: () => all(value(0), value(1)),
    any: () => any(value(0), value(1)),
  };
  return (operations[operation] ?? branch)();
}

/** Few values, so that ties and boundaries are common. */
export const GRID = [Rational.of(1, 2), Rational.of(1), Rational.of(2), Rational.of(3)];

export function* gridPoints(length = VARIABLES) {
  if (length === 0) yield [];
  else for (const rest of gridPoints(length - 1)) for (const value of GRID) yield [value, ...rest];
}

/** A claim about a list of positive weights, or about what a model makes of them. */
export function claimOnWeights(
  holds,
  {
    model = (weights) => ({ start: () => null, subject: () => weights }),
    variables = VARIABLES,
    parts = 1,
    witnesses,
  } = {},
) {
  const region = { name: "weights", shape: null, grid: new Array(variables).fill(GRID), arrivals: 0, parts };
  const inputs = { enumerate: () => ({ description: "all weights", regions: [region] }), store: () => ({}) };
  const forAll = { inputs, ignoresLabels: false, model: (_shape, weights) => model(weights) };
  return claim({ id: "test", source: "test", statement: "test", forAll, holds, witnesses });
}

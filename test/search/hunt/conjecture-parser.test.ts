import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Rational } from "../../../src/problem/numbers/rational.ts";
import { parseConjecture } from "../../../src/search/conjectures/parse-conjecture.ts";
import { InputError } from "../../../src/support/errors.ts";

const NAMES = ["ftp", "gftp", "gftp-fast", "reject-eager"];
const parse = (text) => parseConjecture(text, { algorithms: NAMES });

function terms({ constant, measures, costs, means }) {
  const entries = [
    ["1", constant],
    ...measures,
    ...costs,
    ...Array.from(means, ([name, factor]) => [`E ${name}`, factor]),
  ];
  return Object.fromEntries(
    entries.filter(([, factor]) => factor.sign() !== 0).map(([name, factor]) => [name, `${factor}`]),
  );
}

test.each([
  ["opt + 1.999*eta", { opt: "1", eta: "1.999" }],
  ["OPT + 2η − η₁/3 + η2·4", { opt: "1", eta: "2", eta1: "-1/3", eta2: "4" }],
  ["4/3 eta + 1e-3 + .5", { eta: "4/3", 1: "0.501" }],
  ["2(GFtP - opt) - -1", { gftp: "2", opt: "-2", 1: "1" }],
  ["2eta+2e1", { eta: "2", 1: "20" }],
  ["gftp-fast-gftp-ftp", { "gftp-fast": "1", gftp: "-1", ftp: "-1" }],
  ["𝔼[reject-eager - opt]×2", { "E reject-eager": "2", opt: "-2" }],
  ["2E[E[gftp] + gftp]", { "E gftp": "4" }],
  ["9007199254740993 * eta_1", { eta1: "9007199254740993" }],
])("reads %s", (text, expected) => {
  expect(terms(parse(`${text} <= 0`)[0].left)).toEqual(expected);
});

test("reads every comparison, and chains of them", () => {
  const links = parse(" 1 ≤ 2 <= 3 < 4 ≥ 5 > 6 == 7 = 8 ≠ 9 ⩽ 10 ");
  expect(links.map(({ relation }) => relation)).toEqual(["<=", "<=", "<", ">=", ">", "=", "=", "!=", "<="]);
  expect(links[1].text).toBe("2 <= 3");
});

test.each([
  ["", 1, /expected a number/],
  ["gftp + opt", 11, /comparison/],
  ["gftp <= opt +", 14, /expected a number/],
  ["gftp <= opt eta", 13, /expected an operator/],
  ["gftp <= (opt", 13, /expected "\)"/],
  ["E[gftp <= opt", 8, /expected "]"/],
  ["E(gftp) <= opt", 2, /expected "\["/],
  ["gftp <= (1+2ε)*opt", 13, /write eta in place of ε·opt/],
  ["gfpt <= opt", 1, /did you mean "gftp"/],
  ["constructor <= opt", 1, /the names are opt, eta/],
  ["alg <= opt", 1, /--algorithm/],
  ["gftp <= opt * eta", 13, /linear/],
  ["gftp / opt <= 2", 8, /multiply both sides/],
  ["gftp <= 1/(2 - 2)", 11, /zero/],
  ["gftp <= 1e999999999", 9, /exponent/],
  ["min(E[gftp], 1) != opt", 17, /range of values/],
  ["max <= opt", 5, /as in max\(ftp, gftp\)/],
  ["min(opt) <= opt", 8, /expected ","/],
  ["min(opt, eta <= opt", 14, /expected "," or "\)"/],
  ["min(opt, 1) * eta <= opt", 13, /linear/],
  ["1 + E[2 min(ftp, opt)] <= opt", 5, /cannot hold a min or max/],
  ["𝔼[gftp] != opt", 9, /range of values/],
  ["𝔼[gftp] ≤ opt; process.exit()", 14, /no meaning/],
])("points at the mistake in %j", (text, column, problem) => {
  expect(() => parse(text)).toThrow(problem);
  expect(() => parse(text)).toThrow(`at column ${column}\n  ${text}\n  ${" ".repeat(column - 1)}^`);
});

test("refuses a long conjecture, and reads the deepest one that fits", () => {
  expect(() => parse(`${"(".repeat(100_000)}`)).toThrow(/may have 500 characters/);
  expect(terms(parse(`${"(".repeat(245)}opt${")".repeat(245)} < 1`)[0].left)).toEqual({ opt: "1" });
});

test("an error cannot steer the terminal", () => {
  expect(() => parse("opt \u001b[2J")).toThrow(/opt \\u\{1b\}\[2J/);
});

describe("fuzzing", () => {
  const SEEDED = { seed: 6, numRuns: 3000 };
  const pieces = fc.constantFrom(
    ..."()[]+-*/ .<>=!≤≠−ηE019e₁\n😀",
    "<=",
    "opt",
    "eta",
    "gftp",
    "-fast",
    "E[",
    "1e",
    "min(",
    ",",
  );
  const soup = fc.array(pieces, { maxLength: 14 }).map((parts) => parts.join(""));

  test("any text is read, or refused with its place", () => {
    let read = 0;
    const texts = fc.oneof(
      soup,
      soup.map((text) => `opt <= ${text}`),
      fc.string({ unit: "binary" }),
    );
    fc.assert(
      fc.property(texts, (text) => {
        try {
          read += parse(text).length;
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error.message).toMatch(/at column \d+\n {2}.*\n +\^$/);
        }
      }),
      SEEDED,
    );
    expect(read).toBeGreaterThan(20);
  });

  test("a random expression keeps its value", () => {
    const values = {
      opt: Rational.of(7),
      eta: Rational.of(-11, 3),
      gftp: Rational.of(13),
      "gftp-fast": Rational.of(17),
    };
    const constant = fc.integer({ min: 1, max: 999 }).map((tenths) => [`${tenths / 10}`, Rational.of(tenths, 10)]);
    const extreme = (kind, list) => list.toSorted((a, b) => a.cmp(b)).at(kind === "min" ? 0 : -1);
    const evaluated = ({ constant: start, measures, costs, means, extrema }) =>
      [
        ...[...measures, ...costs, ...means].map(([name, factor]) => factor.times(values[name])),
        ...extrema.map(({ kind, operands }) => extreme(kind, operands.map(evaluated))),
      ].reduce((a, b) => a.add(b), start);
    const { sum } = fc.letrec((tie) => ({
      factor: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...Object.entries(values)),
        constant,
        tie("sum").map(([text, value]) => [`(${text})`, value]),
        tie("sum").map(([text, value]) => [`-E[${text}]`, value.scale(-1)]),
        fc
          .tuple(fc.constantFrom("min", "max"), tie("sum"), tie("sum"))
          .map(([kind, a, b]) => [`${kind}(${a[0]}, ${b[0]})`, extreme(kind, [a[1], b[1]])]),
      ),
      product: fc.oneof(
        tie("factor"),
        fc.tuple(constant, tie("factor")).map(([a, b]) => [`${a[0]} * ${b[0]}`, a[1].times(b[1])]),
        fc.tuple(tie("factor"), constant).map(([a, b]) => [`${a[0]}/${b[0]}`, a[1].dividedBy(b[1])]),
      ),
      sum: fc
        .tuple(tie("product"), fc.array(fc.tuple(fc.boolean(), tie("product")), { maxLength: 2 }))
        .map(([first, rest]) =>
          rest.reduce(
            (a, [plus, b]) => [`${a[0]}${plus ? " + " : "-"}${b[0]}`, a[1][plus ? "add" : "sub"](b[1])],
            first,
          ),
        ),
    }));
    fc.assert(
      fc.property(sum, ([text, value]) => {
        fc.pre(text.length < 490 && !/E\[.*m(in|ax)\(.*gftp/.test(text));
        expect(String(evaluated(parse(`0 < ${text}`)[0].right))).toBe(String(value));
      }),
      { ...SEEDED, numRuns: 500 },
    );
  });
});

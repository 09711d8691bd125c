import fc from "fast-check";
import { expect, test } from "vitest";
import { instanceToJson } from "../../src/formats/instance-json.ts";
import { jsonText } from "../../src/formats/json-text.ts";
import { isConnected } from "../../src/problem/graphs/forests.ts";
import { parseRational } from "../../src/problem/numbers/parse-rational.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { InputError } from "../../src/support/errors.ts";
import { HEADER, ROWS, read } from "./support.ts";

const RUNS = { seed: 1, numRuns: 2000 };
const digits = (maxLength) =>
  fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: 1, maxLength, size: "max" });

test("a decimal is its digits times a power of ten", () => {
  const property = fc.property(
    digits(12),
    digits(12),
    fc.option(fc.integer({ min: -400, max: 400 })),
    (whole, places, exponent) => {
      const power = BigInt((exponent ?? 0) - places.length);
      const value =
        power < 0n
          ? Rational.of(BigInt(whole + places), 10n ** -power)
          : Rational.of(BigInt(whole + places) * 10n ** power);
      expect(parseRational(`${whole}.${places}${exponent === null ? "" : `e${exponent}`}`)).toEqual(value);
      expect(parseRational(value.toString())).toEqual(value);
    },
  );
  fc.assert(property, RUNS);
});

test("a text is a number exactly when JavaScript reads it as one, and then has that value", () => {
  const property = fc.property(
    fc.string({ unit: fc.constantFrom(..."0129..e+-,_"), minLength: 1, maxLength: 6 }),
    (text) => {
      fc.pre(!/e[+-]?\d{3}/.test(text));
      const float = Number(text);
      if (Number.isNaN(float)) expect(() => parseRational(text)).toThrow(InputError);
      else expect(Math.abs(parseRational(text).approximate() - float)).toBeLessThanOrEqual(Math.abs(float) * 2 ** -50);
    },
  );
  fc.assert(property, RUNS);
});

test.each([
  ["", /not a number/],
  ["0x10", /not a number/],
  ["1/0", /divides by zero/],
  ["-Infinity", /not a finite number/],
  ["1e1001", /limit of ±1000/],
  ["1e-99999999999999999999", /limit of ±1000/],
  ["1".repeat(2501), /2501 digits, past the limit of 2500/],
  [`1/${"1".repeat(2501)}`, /limit of 2500/],
])("a number is refused, %#", (text, message) => {
  expect(() => parseRational(text)).toThrow(message);
});

const SAMPLES = [
  "c roads\np sp 3 3\na 1 2 5\na 2 1 5\na 2 3 7\n",
  "SECTION Graph\nNodes 3\nEdges 2\nE 1 2 5\nE 2 3 7\nEND\nEOF\n",
  "%%MatrixMarket matrix array real symmetric\n2 2\n0\n1.5\n0\n",
  "<NUMBER OF NODES> 2\n<END OF METADATA>\n~ tail head pred cost ;\n1 2 3 4 ;\n",
  '"u" "v" "predicted" "actual"\n"1" 1 2 2 1\n"2" 2 3 3.5 1.5\n',
  '[{"data":{"id":"a"}},{"data":{"id":"b"}},{"data":{"source":"a","target":"b","predicted":1,"weight":2}}]',
  `Title\n${HEADER}${ROWS}"a",z,"1,000.5",2 # note\n`,
  "a;b;1,5;2\nb;c;3;4\n",
  "# u v predicted actual\n0 1 1 2\n1 2 3 4\n",
  "a b {'predicted': 1, 'actual': Fraction(1, 2)}\nb c {'predicted': 2, 'actual': 3}\n",
  '{"version":1,"vertices":["a","b"],"edges":[{"u":"a","v":"b","predicted":1,"actual":"2"}],"order":[0]}',
  '{"nodes":[{"id":0},{"id":1}],"links":[{"source":0,"target":1,"predicted":1,"weight":2}]}',
  '<graphml><key id="p" attr.name="predicted"><default>1</default></key><graph><node id="a"/><node id="b"/>' +
    '<edge source="a" target="b"><data key="actual">2</data></edge></graph></graphml>',
];
const PIECES = [..."\"',;\t \n\r#{}[]()<>&\\/:-.e019\0é\x1b", "", "", "null", "NaN", "__proto__", "1e999", "\ufeff"];
const edits = fc.array(fc.tuple(fc.nat(300), fc.nat(4), fc.constantFrom(...PIECES)), { minLength: 1, maxLength: 3 });
const damaged = fc
  .tuple(fc.constantFrom(...SAMPLES), edits)
  .map(([sample, changes]) =>
    changes.reduce(
      (text, [at, length, piece]) => text.slice(0, at % text.length) + piece + text.slice((at % text.length) + length),
      sample,
    ),
  );

test("damaged files and noise give a valid instance or an InputError, and nothing else", async () => {
  const seen = { read: 0, refused: 0 };
  const inputs = fc.oneof({ arbitrary: damaged, weight: 9 }, { arbitrary: fc.uint8Array(), weight: 1 });
  const property = fc.asyncProperty(inputs, fc.boolean(), fc.boolean(), async (input, largestComponent, perfect) => {
    const outcome = await read(input, { largestComponent, noise: perfect ? 0 : undefined }).catch((error) => error);
    seen[outcome instanceof Error ? "refused" : "read"]++;
    if (outcome instanceof InputError) return void expect(outcome.message).not.toMatch(/(?!\n)\p{Cc}/u);
    if (outcome instanceof Error) throw outcome;
    const { instance } = outcome;
    expect(isConnected(instance.graph)).toBe(true);
    expect([...instance.predicted, ...instance.actual].some((weight) => weight.sign() < 0)).toBe(false);
    const json = instanceToJson(instance);
    expect(instanceToJson((await read(jsonText(json))).instance).edges).toEqual(json.edges);
  });
  await fc.assert(property, RUNS);
  expect(Math.min(seen.read, seen.refused)).toBeGreaterThan(100);
});

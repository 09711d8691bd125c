import { expect } from "vitest";
import { explore } from "../../../src/engines/tracing/explorer.ts";
import { Space } from "../../../src/engines/tracing/space.ts";
import { Substitution } from "../../../src/engines/tracing/substitute.ts";
import { formOf } from "../../../src/engines/tracing/symbolic-weight.ts";
import { rationalOfFloat } from "../../../src/problem/numbers/floats.ts";
import { Context } from "../../../src/user-code/plain-numbers/context.ts";
import { Realm } from "../../../src/user-code/plain-numbers/realm.ts";
import { isSymbolic, SymbolicNumber, weightOf } from "../../../src/user-code/plain-numbers/symbolic-number.ts";

export const realm = new Realm();

const deeply = (value, change) =>
  Array.isArray(value) ? Array.from(value, (item) => deeply(item, change)) : change(value);

/** Every path of a function's body on the symbolic weights named, and whether floats could round on any. */
export function pathsOf(body, names = ["a", "b", "c"]) {
  const code = realm.compile(body, names, "mine.js");
  const space = new Space(names.length);
  const notes = { usesFloats: true, mayRound: false };
  const run = () =>
    new Context(notes).enter(() => {
      const result = code(...space.variables.map((weight) => new SymbolicNumber(weight, true)));
      return deeply(result, (value) => (isSymbolic(value) ? { form: formOf(weightOf(value)) } : value));
    });
  return { paths: [...explore(space, run)], ...notes };
}

const VALUES = [0.5, 1, 2, 3];
const WEIGHTINGS = VALUES.flatMap((a) => VALUES.flatMap((b) => VALUES.map((c) => [a, b, c])));

/** On each weighting, the untouched code must follow exactly one path, and give what that path gives. */
export function expectFaithful(body) {
  const { paths } = pathsOf(body);
  const untouched = new Function("a", "b", "c", body);
  const unsigned = (value) => (value === 0 ? 0 : value);
  const [expected, found] = [[], []];
  for (const weights of WEIGHTINGS) {
    const values = new Substitution(weights.map(rationalOfFloat));
    const taken = paths.filter(({ facts }) => facts.atoms().every((atom) => values.satisfies(atom)));
    const evaluated = (value) => unsigned(value?.form ? values.value(value.form).approximate() : value);
    found.push([weights, ...taken.map(({ result }) => deeply(result, evaluated))]);
    expected.push([weights, deeply(untouched(...weights), unsigned)]);
  }
  expect(found, body).toEqual(expected);
  return paths.length;
}

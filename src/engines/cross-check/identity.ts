import { isDeepStrictEqual } from "node:util";
import type { Claim } from "../../claims/claim.ts";
import type { Region } from "../../claims/domain.ts";
import { isTrue } from "../../claims/evaluate.ts";
import type { Formula } from "../../claims/formula.ts";
import { warnOf } from "../../claims/isolation.ts";
import type { Pick } from "../../problem/choices/tie-breaks.ts";
import { copyRational, Rational, withEqualsShared } from "../../problem/numbers/rational.ts";
import { orFault } from "../../support/errors.ts";
import { isTrusted } from "../../support/trust.ts";
import { subjectsOf } from "../walk.ts";
import { sampleInput } from "./grid-samples.ts";
import { describeInput, noPass, type Objection } from "./objection.ts";

const BY_IDENTITY =
  "tells equal weights apart, as ===, includes, indexOf, a Set and a Map do, since a Weight is an object; " +
  "write equal(a, b) or a.eq(b)";

/**
 * No object can notice a `===`. So the claim is stated twice about each subject of some runs: as it is, and with all
 * equal weights made one object, where `===` compares values. Code that uses only their methods says the same twice.
 */
export function checkIdentity(claim: Claim, region: Region, samples: number, pick: Pick): Objection | undefined {
  if (isTrusted(claim.holds)) return undefined;
  for (let sample = 0; sample < samples; sample++) {
    const drawn = sampleInput(region, pick);
    const input = { ...drawn, weights: drawn.weights.map(copyRational) };
    const subjects = orFault(() => [...subjectsOf(claim.forAll, input, pick)]);
    for (const subject of Array.isArray(subjects) ? subjects : []) {
      const [apart, shared] = [claim.holds(subject), statedByValue(claim, subject)];
      if (!shared || isDeepStrictEqual(apart, shared)) continue;
      if (!isTrue(shared)) return noPass(`holds ${BY_IDENTITY}. By their values, it fails ${describeInput(input)}`);
      warnOf(claim, `holds ${BY_IDENTITY}`);
    }
  }
  return undefined;
}

/** Undefined if the code cannot take that, as when it looks up a part of the subject in a Map of its own. */
function statedByValue(claim: Claim, subject: unknown): Formula | undefined {
  try {
    return withEqualsShared(() => claim.holds(withWeightsRemade(subject, new Map())));
  } catch {
    return undefined;
  }
}

/** A copy in which each weight is made anew. What holds no weight stays the same object, as the user's constants must. */
function withWeightsRemade(value: unknown, copies: Map<object, unknown>): unknown {
  if (value instanceof Rational) return value.scale(1);
  if (typeof value !== "object" || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  copies.set(value, value);
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value));
  const remade = fields.map(([name, field]): [string, PropertyDescriptor] => [
    name,
    "value" in field ? { ...field, value: withWeightsRemade(field.value, copies) } : field,
  ]);
  if (remade.every(([, field], index) => Object.is(field.value, fields[index]?.[1].value))) return value;
  const copy = Object.setPrototypeOf(Array.isArray(value) ? [] : {}, Object.getPrototypeOf(value));
  copies.set(value, Object.defineProperties(copy, Object.fromEntries(remade)));
  return copy;
}

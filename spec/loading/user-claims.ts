import { parse } from "node:path";
import { z } from "zod";
import { functionSchema } from "../../src/claims/check-claim.ts";
import type { Claim } from "../../src/claims/claim.ts";
import { InputError } from "../../src/support/errors.ts";
import { watchedClaims } from "../../src/user-code/isolation/watched-claims.ts";
import { loadModule } from "../../src/user-code/loading/load-module.ts";
import type { ErrorMeasure } from "../measures/error-measure.ts";
import { measureClaims } from "../measures/measure-claims.ts";
import { exportedClaims } from "./exported-claims.ts";

const measureSchema = z.object({
  name: z.string(),
  measure: functionSchema<ErrorMeasure["measure"]>("not a function"),
  symbol: z.string().optional(),
  source: z.string().optional(),
  ignoresLabels: z.boolean().optional(),
});

/** Every claim that the module exports, alone or inside other values. */
export async function loadSpec(path: string): Promise<Claim[]> {
  const { exports, source } = await loadModule(path);
  const claims = await exportedClaims(exports, path);
  if (claims.length === 0)
    throw new InputError(`${path} exports no claim; export what claim({ … }) returns, or a list`);
  return watchedClaims(claims, source);
}

/** The default export is an `ErrorMeasure`, or a function, which is then named after the file. */
export async function loadMeasure(path: string): Promise<Claim[]> {
  const { exports, source } = await loadModule(path);
  const given = exports.default;
  const measure = typeof given === "function" ? { name: parse(path).name, measure: given } : given;
  const { data } = measureSchema.safeParse(measure);
  if (!data) throw new InputError(`the default export of ${path} must be { name: "mine", measure(instance) { … } }`);
  const checked: ErrorMeasure["measure"] = (instance) => {
    const value = data.measure.call(measure, instance);
    if ("lte" in Object(value)) return value;
    throw new TypeError(`a measure must return a Weight, such as eta(instance), not ${typeof value}`);
  };
  // The name begins the ids of the claims, where it can; one such as "η₃" gives way to the file's.
  const name = idFrom(data.name) || idFrom(parse(path).name) || "measure";
  return watchedClaims(measureClaims({ ...data, name, symbol: data.symbol ?? data.name, measure: checked }), source);
}

function idFrom(name: string): string {
  return name.replace(/^[^a-z0-9]+/i, "").replace(/[^\w.-]+/g, "-");
}

import { basename, parse } from "node:path";
import { z } from "zod";
import { functionSchema } from "../../src/claims/check-claim.ts";
import { addStandingWarning } from "../../src/support/caveats.ts";
import { InputError } from "../../src/support/errors.ts";
import { wrapping } from "../../src/support/outer-state/wrapping.ts";
import { Globals } from "../../src/user-code/isolation/globals.ts";
import { loadModule } from "../../src/user-code/loading/load-module.ts";
import type { ParameterReader } from "../../src/user-code/parameters.ts";
import type { ErrorMeasure } from "../measures/error-measure.ts";

const measureSchema = z.object({
  name: z.string(),
  measure: functionSchema<ErrorMeasure["measure"]>("not a function"),
  symbol: z.string().optional(),
  source: z.string().optional(),
  ignoresLabels: z.boolean().optional(),
});

/** The default export is an `ErrorMeasure`, or a function, which is then named after the file. */
export async function loadMeasure(
  path: string,
  parameters?: ParameterReader,
): Promise<{ measure: ErrorMeasure; source: string }> {
  const { exports, source } = await loadModule(path, parameters);
  const given = exports.default;
  const measure = typeof given === "function" ? { name: parse(path).name, measure: given } : given;
  const { data } = measureSchema.safeParse(measure);
  if (!data) throw new InputError(`the default export of ${path} must be { name: "mine", measure(instance) { … } }`);
  for (const [name, other] of Object.entries(exports)) {
    if ((measureSchema.safeParse(other).data ?? data).measure !== data.measure)
      addStandingWarning(`${basename(path)} also exports the measure ${name}, but only its default export is checked`);
  }
  const globals = Globals.current;
  const checked: ErrorMeasure["measure"] = (instance) => {
    globals?.install();
    const value = data.measure.call(measure, instance);
    if ("lte" in Object(value)) return value;
    throw new TypeError(`a measure must return a Weight, such as eta(instance), not ${typeof value}`);
  };
  // The name begins the ids of the claims, where it can; one such as "η₃" gives way to the file's.
  const name = idFrom(data.name) || idFrom(parse(path).name) || "measure";
  return {
    measure: { ...data, name, symbol: data.symbol ?? data.name, measure: wrapping(checked, { measure }) },
    source,
  };
}

function idFrom(name: string): string {
  return name.replace(/^[^a-z0-9]+/i, "").replace(/[^\w.-]+/g, "-");
}

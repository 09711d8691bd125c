import type { Claim } from "../../src/claims/claim.ts";
import { isShipped } from "../../src/claims/shipped.ts";
import { isClaim } from "../../src/runner/check.ts";
import { InputError } from "../../src/support/errors.ts";
import { Reachable } from "../../src/support/outer-state/reachable.ts";
import { listed } from "../../src/support/printable.ts";
import { watchedClaims } from "../../src/user-code/isolation/watched-claims.ts";
import { loadModule } from "../../src/user-code/loading/load-module.ts";
import type { ParameterReader } from "../../src/user-code/parameters.ts";
import { measureClaims } from "../measures/measure-claims.ts";
import { exportedClaims } from "./exported-claims.ts";
import { loadMeasure } from "./load-measure.ts";

/** Every claim that the module exports, alone or inside other values. */
export async function loadSpec(path: string, parameters?: ParameterReader): Promise<Claim[]> {
  const { exports, source, claims: made } = await loadModule(path, parameters);
  const { claims, lookalikes } = await exportedClaims(exports, path);
  if (claims.length === 0)
    throw new InputError(`${path} exports no claim; export what claim({ … }) returns, or a list`);
  // One that is exported under another id was a template.
  const isExported = ({ holds, forAll }: Claim) =>
    claims.some((claim) => claim.holds === holds && claim.forAll === forAll);
  const reachable = new Reachable(exports);
  // A copy such as `{ ...template, holds }` never came to `claim`.
  const held = [...reachable.objects.keys()]
    .filter((each) => Object.hasOwn(each, "witnesses"))
    .filter(isClaim)
    .filter((claim) => !isShipped(claim));
  const makers = [...reachable.functions]
    .filter(([code]) => Object(code).length === 0 && !/^(class|get) /.test(`${code}`))
    .filter(([code]) => new Reachable({ code }).names.read.has("claim"))
    .map(([, place]) => `exports the function ${place}, which may make claims`);
  // Asked later, since a module may go on making claims after its import has ended.
  const warnings = () => {
    const ids = [...new Set([...made, ...held].filter((claim) => !isExported(claim)).map(({ id }) => id))];
    const unchecked = [...(ids.length > 0 ? [`makes ${listed(ids)}`] : []), ...makers];
    return [
      ...unchecked.map((what) => `the module also ${what}, but only what it exports as it loads is checked`),
      ...lookalikes.map(
        (place) => `the export ${place} looks like a claim, but is not checked; make it with claim({ … })`,
      ),
    ];
  };
  return watchedClaims(claims, source, warnings);
}

/** The claims about the error measure that the module exports. */
export async function loadMeasureClaims(path: string, parameters?: ParameterReader): Promise<Claim[]> {
  const { measure, source } = await loadMeasure(path, parameters);
  return watchedClaims(measureClaims(measure), source);
}

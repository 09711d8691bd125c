import type { Claim } from "../../src/claims/claim.ts";
import { InputError } from "../../src/support/errors.ts";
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
  const claims = await exportedClaims(exports, path);
  if (claims.length === 0)
    throw new InputError(`${path} exports no claim; export what claim({ … }) returns, or a list`);
  // One that is exported under another id was a template.
  const isExported = ({ holds, forAll }: Claim) =>
    claims.some((claim) => claim.holds === holds && claim.forAll === forAll);
  // Asked later, since a module may go on making claims after its import has ended.
  const warnings = () => {
    const ids = [...new Set(made.filter((claim) => !isExported(claim)).map(({ id }) => id))];
    return ids.length > 0
      ? [`the module also makes ${listed(ids)}, but only what it exports as it loads is checked`]
      : [];
  };
  const { functionsOf, stateWarnings } = await import("../../src/user-code/loading/text-warnings.ts");
  const aboutState = new Map(claims.map((claim) => [claim, stateWarnings(functionsOf(claim))]));
  return watchedClaims(claims, source, (claim) => [...warnings(), ...(aboutState.get(claim) ?? [])]);
}

/** The claims about the error measure that the module exports. */
export async function loadMeasureClaims(path: string, parameters?: ParameterReader): Promise<Claim[]> {
  const { measure, source } = await loadMeasure(path, parameters);
  return watchedClaims(measureClaims(measure), source);
}

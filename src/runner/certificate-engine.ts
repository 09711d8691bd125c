import { resolve } from "node:path";
import type { Region } from "../claims/domain.ts";
import { regionFor } from "../claims/model-traits.ts";
import type { Manifest, ManifestGroup } from "../engines/certificates/certificate-format.ts";
import { decodeProofs } from "../engines/certificates/decode-proof.ts";
import { checkRegion } from "../engines/certificates/kernel/check-region.ts";
import { Rejection } from "../engines/certificates/kernel/rejection.ts";
import { readManifest, readRegion } from "../engines/certificates/read-certificates.ts";
import { crossChecked } from "../engines/cross-check/cross-checked.ts";
import { type Engine, type Finding, type Group, ignoresLabels } from "../engines/engine.ts";
import { domainOn } from "../engines/mean-ties.ts";
import { effortOf } from "../engines/symbolic/effort.ts";
import { symbolicEngine } from "../engines/symbolic/symbolic-engine.ts";
import { isOfOtherCode } from "../problem/algorithms/fingerprint.ts";
import { Undecided } from "../support/errors.ts";

interface Certificates {
  readonly directory: string;
  readonly manifest: Manifest;
  /** Whether the code must be, to the letter, the code that was proved. Built-in code changes with each release. */
  readonly pinsCode: boolean;
}

/** Stands in for the symbolic engine: it lists the same scope anew, and has the kernel check a proof of each region. */
export function certificateEngine(directory: string, pinsCode: boolean): Engine {
  // Users' code may run in another current folder, as a revision does.
  const certificates = { directory: resolve(directory), manifest: readManifest(directory), pinsCode };
  const kernel: Engine = {
    name: "symbolic",
    plan(group, settings) {
      const listed = certificates.manifest.groups.find(({ claims }) => group.every(({ id }) => claims.includes(id)));
      if (!listed) return { inapplicable: "no certificate covers these claims together" };
      const scope = group[0].forAll.inputs.enumerate("symbolic", settings, ignoresLabels(group));
      if ("inapplicable" in scope) return scope;
      const units = scope.regions.map((region) => ({
        name: region.name,
        region,
        effort: effortOf(region, ignoresLabels(group)),
        run() {
          const finding = judge(certificates, listed, group, region);
          return { findings: group.map(() => finding) };
        },
      }));
      return { scope: scope.description, units };
    },
  };
  return crossChecked(kernel, symbolicEngine);
}

function judge({ directory, pinsCode }: Certificates, listed: ManifestGroup, group: Group, region: Region): Finding {
  const domain = domainOn(group, region);
  try {
    if (pinsCode && isOfOtherCode(listed.fingerprint, domain.fingerprint))
      throw new Rejection("the algorithm has changed");
    const units = readRegion(directory, listed, region.name);
    const asProved = regionFor(group[0].forAll, { ...region, mergesRuns: units.some(({ merged }) => merged) });
    const cases = checkRegion(domain, group, asProved, (space, goals) => decodeProofs(units, space, goals));
    return { cases: BigInt(cases), witnessed: [] };
  } catch (error) {
    if (!(error instanceof Rejection || error instanceof Undecided)) throw error;
    return { cases: 0n, witnessed: [], undecided: `certificate rejected on ${region.name}: ${error.message}` };
  }
}

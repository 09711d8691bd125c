import { decodeProofs } from "../../../src/engines/certificates/decode-proof.ts";
import { checkRegion } from "../../../src/engines/certificates/kernel/check-region.ts";
import { ignoresLabels } from "../../../src/engines/engine.ts";
import { domainOn } from "../../../src/engines/mean-ties.ts";
import { withHighsOnDemand } from "../../../src/engines/solver/highs.ts";
import { symbolicEngine } from "../../../src/engines/symbolic/symbolic-engine.ts";

const settingsWith = (settings) => ({ profile: "default", seed: 1, ...settings });

/** Runs the symbolic engine alone, up to its first failure. */
export async function prove(claim, settings = {}, engine = symbolicEngine) {
  const proofs = [];
  const witnessed = new Set();
  const plan = engine.plan([claim], settingsWith(settings), { keepProofs: true });
  for (const unit of plan.units) {
    const { findings, proof } = await withHighsOnDemand(() => unit.run());
    const [{ failure, undecided, witnessed: seen }] = findings;
    proofs.push(JSON.parse(JSON.stringify(proof ?? null)));
    for (const name of seen) witnessed.add(name);
    if (failure) return { verdict: "refuted", failure, proofs };
    if (undecided) return { verdict: "undecided", reason: undecided };
  }
  return { verdict: "proved", proofs, witnessed: [...witnessed] };
}

/** Hands stored proofs straight to the kernel, past the digests that guard files. Returns its count of cases. */
export function kernelCheck(claim, proofs, settings = {}) {
  const { regions } = claim.forAll.inputs.enumerate("symbolic", settingsWith(settings), ignoresLabels([claim]));
  return regions.reduce((cases, region) => {
    const units = proofs.filter((proof) => proof.region === region.name);
    return (
      cases +
      checkRegion(domainOn([claim], region), [claim], region, (space, goals) => decodeProofs(units, space, goals))
    );
  }, 0);
}

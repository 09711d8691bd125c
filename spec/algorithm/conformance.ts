import type { JudgedRun } from "../../generators/domains/judged-runs.ts";
import { claim, type Domain, fact } from "../../src/index.ts";
import { thereIsAChoice } from "../support/witnesses.ts";

/** The algorithm is the paper's, up to the ties that the paper leaves open. `name` is how the paper writes it. */
export const conformance = (forAll: Domain<JudgedRun>, name: string, source: string) =>
  claim<JudgedRun>({
    id: "conformance",
    source,
    statement: `each run is one that ${name} could make, under some tie-break`,
    forAll,
    holds({ tree, deviation }) {
      if (deviation === undefined) return fact(true, `${name} could make this run`);
      const decision = tree.has(deviation) ? "accept" : "reject";
      return fact(false, `${name} could make this run (but no tie-break lets it ${decision} edge ${deviation} there)`);
    },
    witnesses: thereIsAChoice,
  });

import type { Claim } from "../../claims/claim.ts";
import type { Input } from "../../claims/domain.ts";
import { withConstantsOf } from "../../claims/outer-states.ts";
import type { Counterexample } from "../../engines/counterexample.ts";
import type { Engine, Finding, Plan } from "../../engines/engine.ts";
import { failingRun } from "../../engines/every-run.ts";
import { shrink } from "../../engines/shrink.ts";
import { withHighsOnDemand } from "../../engines/solver/highs.ts";
import { type Case, replay } from "../../engines/walk.ts";
import type { Graph } from "../../problem/graphs/graph.ts";
import { graphTitle } from "../../problem/graphs/graph-names.ts";
import { floatsLike } from "../../problem/numbers/floats.ts";
import { AlgorithmFault, caught, Undecided } from "../../support/errors.ts";
import { at } from "../../support/lists.ts";
import { withStatesOf } from "../../support/trust.ts";
import { NotAFloat } from "../../user-code/guard/floats.ts";
import { Watch } from "../../user-code/isolation/watch-user-code.ts";

/** The algorithm fails on this case, and so has no worst case. */
export class FaultOnCase extends AlgorithmFault {
  constructor(readonly counterexample: Counterexample) {
    super("the algorithm has no worst case, because it fails");
  }
}

/** Tries claims about one algorithm on one graph. An algorithm that fails has no ratio, so its fault is thrown. */
export class GraphChecker {
  readonly watch = new Watch();
  /** Those of all its proofs so far. */
  readonly findings: Finding[] = [];

  constructor(
    private readonly engine: Engine,
    private readonly graph: Graph,
    private readonly onProgress?: (activity: string) => void,
  ) {}

  plan(claim: Claim): Plan {
    const plan = this.engine.plan([claim], { profile: "default", seed: 0, graphs: [this.graph] });
    if ("inapplicable" in plan) throw new Undecided(plan.inapplicable);
    return plan;
  }

  /** A case on which the claim fails, or undefined if it is proved, in the units from this one on. */
  async refutation(claim: Claim, from: number): Promise<{ found: Case; unit: number } | undefined> {
    const { units } = this.plan(claim);
    for (let unit = from; unit < units.length; unit++) {
      this.onProgress?.(`${graphTitle(this.graph)}, part ${unit + 1} of ${units.length}: proving ${claim.statement}`);
      const run = () => this.watch.over(() => at(units, unit).run());
      const { findings } = await withHighsOnDemand(() =>
        withStatesOf([claim.forAll.model], () => withConstantsOf(claim, run)),
      );
      const { failure, undecided } = at(findings, 0);
      this.findings.push(at(findings, 0));
      if (failure) return { found: this.faultless(claim, failure), unit };
      if (undecided !== undefined) throw new Undecided(undecided);
    }
    return undefined;
  }

  /** An order and tie-breaks under which the claim fails on these weights, or on floats like them for code that needs floats. */
  failure(claim: Claim, { shape, weights, order }: Input): Case | undefined {
    const failingOn = (values: Input["weights"]) =>
      this.watch.over(() => failingRun(claim, shape, values, order.length));
    const exactly = caught(NotAFloat, () => failingOn(weights));
    if (!(exactly instanceof NotAFloat)) return exactly && this.faultless(claim, exactly);
    for (const floats of floatsLike(weights)) {
      const found = failingOn(floats);
      if (found) return this.faultless(claim, found);
    }
    return undefined;
  }

  replayed(claim: Claim, found: Case): Counterexample {
    const counterexample = this.watch.over(() => replay(claim, found));
    if (!counterexample) throw new Undecided("a case failed once and then passed, so the algorithm is not repeatable");
    return counterexample;
  }

  private faultless(claim: Claim, found: Case): Case {
    if (this.replayed(claim, found).violation.fault === undefined) return found;
    const shrunk = this.replayed(
      claim,
      this.watch.over(() => shrink(claim, found)),
    );
    throw new FaultOnCase(shrunk);
  }
}

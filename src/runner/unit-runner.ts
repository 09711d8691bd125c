import type { Claim } from "../claims/claim.ts";
import { isolated, takeSigns, withStatesSeenBy } from "../claims/isolation.ts";
import type { Finding, UnitResult } from "../engines/engine.ts";
import { withHighsOnDemand } from "../engines/solver/highs.ts";
import { AlgorithmFault, Undecided } from "../support/errors.ts";
import { at } from "../support/lists.ts";
import { beginJob } from "../support/per-job.ts";
import { describeUnrepeated, interruptions, SLOW_CALL } from "../user-code/isolation/time-limit.ts";
import { CatchingClaim, describeError } from "./catching-claim.ts";
import { Confirmer, type Guard } from "./confirm.ts";
import type { LoadedJob } from "./job.ts";
import { type Assignment, brokenOutcome, type FailureListener, type JobSummary, type Outcome } from "./job-summary.ts";
import { type GroupPlan, planJob } from "./planning.ts";

/** Runs the units of a job in this thread, in any order. */
export class UnitRunner {
  readonly summary: JobSummary;
  private readonly plans: readonly GroupPlan[];
  private readonly confirmer: Confirmer;

  constructor(job: LoadedJob) {
    beginJob();
    ({ plans: this.plans, summary: this.summary } = planJob({ ...job, claims: job.claims.map(isolated) }));
    this.confirmer = new Confirmer(job.settings);
  }

  /** It never throws: whatever goes wrong is in the outcome. */
  async perform(assignment: Assignment, guard: Guard, onFailing?: FailureListener): Promise<Outcome> {
    const { group } = at(this.plans, assignment.plan);
    const outcome = await this.outcomeOf(assignment, (work) => withStatesSeenBy(group, () => guard(work)), onFailing);
    const results = group.map((claim, index) => {
      const [result = null, signs] = [outcome.results[index], takeSigns(claim)];
      return result && { ...result, ...signs };
    });
    return { ...outcome, results };
  }

  private async outcomeOf(assignment: Assignment, guard: Guard, onFailing?: FailureListener): Promise<Outcome> {
    const { plan, unit, wanted } = assignment;
    const planned = at(this.plans, plan);
    try {
      const before = interruptions();
      const { findings, proof, problems } = await run(planned, unit, guard);
      // Code need not take parallel edges. Had the stopped call been on a simple graph, its claim would have failed.
      const isExcused = findings.some((finding) => finding.failsWithParallelEdges);
      const interrupted = interruptions() > before && !isExcused ? SLOW_CALL : undefined;
      const failing = findings.map(({ failure }, index) => failure !== undefined && wanted[index] === true);
      if (failing.includes(true)) onFailing?.(failing);
      const results = planned.group.map((claim, index) => {
        if (!wanted[index]) return null;
        const { failure, unconfirmed, ...result } = at(findings, index);
        if (!failure)
          return {
            ...result,
            broken:
              problems[index] ?? interrupted ?? result.broken ?? (unconfirmed ? describeUnrepeated(before) : undefined),
          };
        // A stored case is reported as it was stored.
        const settled = this.settle(claim, failure, guard, planned.engine !== "corpus");
        return { ...result, ...(settled ?? { broken: describeUnrepeated(before) }) };
      });
      return { plan, unit, results, proof };
    } catch (error) {
      if (!(error instanceof Undecided)) return brokenOutcome(assignment, `the check failed: ${describeError(error)}`);
      return { plan, unit, results: wanted.map(() => ({ cases: 0n, witnessed: [], undecided: error.message })) };
    }
  }

  private settle(claim: Claim, failure: NonNullable<Finding["failure"]>, guard: Guard, shrinking: boolean) {
    try {
      const counterexample = this.confirmer.confirm(claim, failure, guard, shrinking);
      return counterexample && { counterexample };
    } catch (error) {
      return { broken: `a case failed, but replaying it threw: ${describeError(error)}` };
    }
  }
}

/** After an exception the unit runs again with its claims catching exceptions, to learn whose it was. */
async function run({ plan, group, replan }: GroupPlan, unit: number, guard: Guard) {
  const guarded = (work: () => UnitResult & { problems: (string | undefined)[] }) =>
    withHighsOnDemand(() => guard(work));
  try {
    return await guarded(() => ({ ...at(plan.units, unit).run(), problems: [] }));
  } catch (error) {
    if (error instanceof Undecided || error instanceof AlgorithmFault) throw error;
    const result = await guarded(() => {
      // The guard may start the work again by throwing into it, which a catcher would remember as the claim's fault.
      const catchers = group.map((claim) => new CatchingClaim(claim));
      const again = replan([at(catchers, 0).claim, ...catchers.slice(1).map(({ claim }) => claim)]);
      if ("inapplicable" in again) throw error;
      return { ...at(again.units, unit).run(), problems: catchers.map(({ problem }) => problem) };
    });
    if (result.problems.every((problem) => problem === undefined)) throw error;
    return result;
  }
}

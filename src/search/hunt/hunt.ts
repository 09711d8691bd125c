import type { Claim } from "../../claims/claim.ts";
import { isolated, takeSigns, warningsFrom } from "../../claims/isolation.ts";
import { outerStatesOf } from "../../claims/outer-states.ts";
import { settingOf } from "../../claims/own-setting.ts";
import { settingsFor } from "../../claims/parallel-edges.ts";
import { parallelEdgesFrom, type Settings } from "../../claims/settings.ts";
import { crossChecked } from "../../engines/cross-check/cross-checked.ts";
import { exhaustiveEngine } from "../../engines/exhaustive/exhaustive-engine.ts";
import { type ClaimReport, type Evidence, headingOf, notesOn } from "../../engines/report.ts";
import { loadHighs } from "../../engines/solver/highs.ts";
import { symbolicEngineWith } from "../../engines/symbolic/symbolic-engine.ts";
import { describeError } from "../../runner/catching-claim.ts";
import { scopeAssuming } from "../../support/caveats.ts";
import { AlgorithmFault, InputError, Undecided } from "../../support/errors.ts";
import { beginJob } from "../../support/per-job.ts";
import { isTrusted } from "../../support/trust.ts";
import { withDoubts } from "../../user-code/isolation/doubts.ts";
import { Clock, unlessStopped } from "./clock.ts";
import { type FailedCase, Findings } from "./findings.ts";
import { followLeads, withLeads } from "./follow-leads.ts";
import { type Closest, GuidedSearch } from "./guided-search.ts";
import { type HuntContext, SMALL_VERTICES } from "./hunt-context.ts";
import { sweep } from "./sweep.ts";

/** These leave the first two phases a few seconds between them. The deep profile has a hundred times as much. */
const EFFORT = { exhaustive: 500_000, symbolic: 1_000_000 };
const LIMITS = { paths: 2_000_000, states: 100_000, "linear programs": 50_000 };

export interface HuntOptions extends Pick<Settings, "profile" | "seed" | "maxVertices"> {
  /** Takes the place of the count budgets: the hunt goes on until then, unless it has finished with a counterexample. */
  readonly seconds?: number | undefined;
  /** As for `check`. */
  readonly parallelEdges?: boolean | undefined;
  /** Ends the hunt with what it has found so far. */
  readonly signal?: AbortSignal | undefined;
  onProgress?(activity: string, worst: FailedCase | undefined): void;
}

/** Its counterexample is the smallest that was found. */
export interface HuntReport extends ClaimReport {
  readonly interrupted: boolean;
  readonly worst?: FailedCase | undefined;
  readonly closest?: Closest | undefined;
}

/** Looks for counterexamples: on multigraphs, on a grid, over all weights on small graphs, and by a guided search. */
export async function hunt(claim: Claim, options: HuntOptions): Promise<HuntReport> {
  beginJob();
  settingOf(claim)?.enter();
  const {
    result: found,
    warnings,
    objection: reason,
    assumptions,
  } = await withDoubts(() => runPhases(isolated(claim), options)).catch((error) => {
    const isExplained = [Undecided, AlgorithmFault, InputError].some((kind) => error instanceof kind);
    if (isExplained || (isTrusted(claim.holds) && isTrusted(claim.forAll.model))) throw error;
    throw new Undecided(`the claim's own code failed: ${describeError(error)}`);
  });
  const evidence = found.evidence.map((each) => ({ ...each, scope: scopeAssuming(each.scope, [{ assumptions }]) }));
  const result = { ...found, evidence, ...warningsFrom([found, { warnings }]) };
  return reason === undefined || result.counterexample ? result : { ...result, verdict: "undecided", reason };
}

async function runPhases(claim: Claim, options: HuntOptions): Promise<HuntReport> {
  const { profile, seed, maxVertices, signal } = options;
  outerStatesOf(claim);
  const clock = Clock.start(options.seconds, signal);
  const findings = new Findings(claim);
  const context: HuntContext = {
    claim,
    settings: settingsFor(claim, {
      profile,
      seed,
      maxVertices,
      parallelEdges: parallelEdgesFrom(options.parallelEdges),
    }),
    findings,
    unwitnessed: new Set(Object.keys(claim.witnesses)),
    report: (activity) => options.onProgress?.(activity, findings.worst),
  };
  const isTiny = maxVertices !== undefined && maxVertices < SMALL_VERTICES;
  const small = { ...context, settings: { ...context.settings, maxVertices: isTiny ? maxVertices : undefined } };
  const scale = profile === "deep" ? 100 : 1;
  const limits = { ...LIMITS, paths: scale * LIMITS.paths, "linear programs": scale * LIMITS["linear programs"] };

  const leads = await followLeads(context, clock.share(1 / 4));
  const grid = await sweep(
    small,
    { engine: crossChecked(exhaustiveEngine), passed: "exhausted", effort: scale * EFFORT.exhaustive },
    clock.share(1 / 4),
  );
  const proof = await sweep(
    small,
    {
      engine: crossChecked(symbolicEngineWith(limits)),
      passed: "proved",
      effort: scale * EFFORT.symbolic,
      before: grid.failedIn,
    },
    clock.share(1 / 2),
  );
  if (findings.smallest) await findings.add(findings.smallest.found, clock).catch(unlessStopped);
  const search = new GuidedSearch(context, await loadHighs(), clock);
  const evidence = [grid.evidence ?? [], proof.evidence ?? [], withLeads(await search.run(), leads)].flat();

  await findings.tidy(clock).catch(unlessStopped);

  const report = {
    ...headingOf(claim),
    evidence,
    ...warningsFrom([takeSigns(claim)]),
    interrupted: signal?.aborted ?? false,
  };
  const { smallest, worst } = findings;
  if (smallest) return { ...report, verdict: "refuted", counterexample: smallest.counterexample, worst };
  return {
    ...report,
    ...standing(evidence, context, report.interrupted),
    closest: search.closest,
    ...notesOn([leads]),
  };
}

/** The strongest verdict that a phase reached, unless the hunt was cut short or never saw a witness. */
function standing(evidence: readonly Evidence[], { unwitnessed, findings }: HuntContext, interrupted: boolean) {
  const passes = ["proved", "exhausted", "sampled"] as const;
  const verdict = passes.find((pass) => evidence.some((entry) => entry.verdict === pass));
  if (interrupted) return { verdict: "undecided", reason: "interrupted" } as const;
  if (findings.broken !== undefined) return { verdict: "undecided", reason: findings.broken } as const;
  if (findings.hasSeenFailure)
    return { verdict: "undecided", reason: "a case failed, but no replay confirmed it" } as const;
  if (!verdict) return { verdict: "undecided", reason: evidence.at(-1)?.reason } as const;
  if (unwitnessed.size > 0)
    return { verdict: "vacuous", reason: `never seen: ${[...unwitnessed].join("; ")}` } as const;
  return { verdict };
}

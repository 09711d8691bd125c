import { withStatesSeenBy } from "../../claims/isolation.ts";
import type { Engine, Finding, Unit } from "../../engines/engine.ts";
import { scopeOf } from "../../engines/engine.ts";
import { graphOf } from "../../engines/graph-of.ts";
import type { Evidence } from "../../engines/report.ts";
import { withHighsOnDemand } from "../../engines/solver/highs.ts";
import { regionTitle } from "../../problem/graphs/graph-names.ts";
import { at, groupBy } from "../../support/lists.ts";
import { type Clock, unlessStopped } from "./clock.ts";
import type { HuntContext } from "./hunt-context.ts";

export interface SweepOptions {
  readonly engine: Engine;
  /** The verdict for what it finishes. */
  readonly passed: "exhausted" | "proved";
  /** The most effort to spend, as the engine's units estimate it. */
  readonly effort: number;
  /** The region in which a counterexample is known. Only those before it could hold a smaller one. */
  readonly before?: string | undefined;
}

export interface Sweep {
  /** Undefined where the engine does not apply, or had nothing left to do. */
  readonly evidence?: Evidence;
  readonly failedIn?: string;
}

/** To finish a graph that is begun, a sweep may spend so many budgets more. */
const OVERRUN = 4;

const wholeOf = ({ name, region }: Unit) => region?.labellingOf ?? region?.name ?? name;

/** Runs an engine on its regions, smallest first, until the claim fails or the budget ends. */
export async function sweep(context: HuntContext, options: SweepOptions, clock: Clock): Promise<Sweep> {
  const { claim, settings, findings, unwitnessed } = context;
  const { engine, passed, before } = options;
  const plan = engine.plan([claim], settings);
  if ("inapplicable" in plan) return {};
  let [cases, effort] = [0n, options.effort];
  let finished: string | undefined;
  let finishedCases = 0n;
  let hasPassedCycle = false;
  const seen: Finding[] = [];
  const scope = () => scopeOf(plan.scope, seen);
  const regions = groupBy(plan.units, (unit) => unit.region?.name ?? unit.name);
  /** The scope counts graphs, so one is finished only with the last of its labellings. */
  const lastUnits = new Map(plan.units.map((unit) => [wholeOf(unit), unit]));
  const graphs = [...lastUnits.keys()];
  // On a tree there is nothing to decide, so the trees alone are no ground for a pass.
  const stopped = (why?: string): Evidence => {
    if (finished === undefined)
      return { engine: engine.name, verdict: "undecided", scope: plan.scope, cases, reason: why };
    const share = `${scope()}, but it finished only ${graphs.indexOf(finished) + 1} of the ${graphs.length}, up to ${regionTitle(finished)}`;
    const covered = { engine: engine.name, scope: share, cases: finishedCases };
    if (hasPassedCycle) return { ...covered, scope: why ? `${share}: ${why}` : share, verdict: passed };
    return {
      ...covered,
      verdict: "undecided",
      reason: `it stopped before any graph with a cycle${why ? `: ${why}` : ""}`,
    };
  };

  for (const [region, units] of regions) {
    if (region === before) {
      if (finished === undefined) return {};
      const reason = `the rest was skipped, since ${regionTitle(before)} fails`;
      const evidence = stopped(reason);
      return { evidence: hasPassedCycle ? evidence : { ...evidence, reason } };
    }
    effort -= units.reduce((sum, unit) => sum + unit.effort, 0);
    const isBegun = cases > finishedCases;
    if (effort < (isBegun ? -OVERRUN * options.effort : 0))
      return {
        evidence: stopped(finished === undefined ? "its smallest case is too large for a hunt" : "its budget ran out"),
      };
    const title = regionTitle(region);
    for (const unit of units) {
      context.report(`${engine.name}: ${unit.name.replace(region, () => title)}`);
      try {
        const run = () => clock.run(() => withStatesSeenBy([claim], () => unit.run()));
        const finding = at((await withHighsOnDemand(run)).findings, 0);
        seen.push(finding);
        cases += finding.cases;
        for (const name of finding.witnessed) unwitnessed.delete(name);
        if (finding.failure) {
          const evidence = {
            engine: engine.name,
            scope: `${scope()}, as far as the counterexample on ${title}`,
            verdict: "refuted",
            cases,
          } as const;
          // Time that is left for the hunt is better spent on showing this case than on later phases.
          await findings.add(finding.failure, clock.whole).catch(unlessStopped);
          return findings.smallest ? { evidence, failedIn: region } : { evidence: stopped("the time ran out") };
        }
        findings.hasSeenFailure ||= finding.unconfirmed === true;
        findings.broken ??= finding.broken;
        if (finding.undecided) return { evidence: stopped(finding.undecided) };
      } catch (error) {
        return { evidence: stopped(unlessStopped(error)) };
      }
    }
    const last = at(units, units.length - 1);
    if (lastUnits.get(wholeOf(last)) !== last) continue;
    [finished, finishedCases] = [wholeOf(last), cases];
    const graph = graphOf(units[0]?.region?.shape);
    hasPassedCycle ||= !graph || graph.edges.length >= graph.n;
  }
  return { evidence: { engine: engine.name, verdict: passed, scope: scope(), cases } };
}

import type { Claim } from "../claims/claim.ts";
import type { Inapplicable } from "../claims/domain.ts";
import { settingOf } from "../claims/own-setting.ts";
import { settingsFor } from "../claims/parallel-edges.ts";
import type { Settings } from "../claims/settings.ts";
import type { Group, Plan, Unit } from "../engines/engine.ts";
import { graphOf } from "../engines/graph-of.ts";
import { headingOf } from "../engines/report.ts";
import { digestOfCode } from "../support/digest.ts";
import { InputError } from "../support/errors.ts";
import { listed } from "../support/printable.ts";
import { corpusPlan } from "./corpus-plan.ts";
import type { LoadedJob } from "./job.ts";
import type { JobSummary, PlanSummary, UnitSummary } from "./job-summary.ts";

export interface GroupPlan {
  readonly engine: PlanSummary["engine"];
  readonly group: Group;
  readonly plan: Plan;
  /** The same plan, for stand-ins of the claims. */
  replan(group: Group): Plan | Inapplicable;
}

/** Plans each group with each engine. Every process that is given the same job gets the same plans. */
export function planJob(job: LoadedJob): { plans: GroupPlan[]; summary: JobSummary } {
  const { claims, settings, engines, corpus = [], keepProofs } = job;
  const doubled = claims.find((claim, index) => claims.findIndex(({ id }) => id === claim.id) < index);
  if (doubled) throw new InputError(`two claims have the id ${doubled.id}`);

  const plans: GroupPlan[] = [];
  const refusals: { group: Group; reason: string }[] = [];
  const add = (engine: PlanSummary["engine"], group: Group, replan: GroupPlan["replan"]) => {
    settingOf(group[0])?.enter();
    const plan = replan(group);
    if ("inapplicable" in plan) refusals.push({ group, reason: `${engine}: ${plan.inapplicable}` });
    else plans.push({ engine, group, plan, replan });
  };
  for (const claim of claims) {
    const entries = corpus.filter((entry) => entry.claim === claim.id);
    if (entries.length > 0) add("corpus", [claim], ([only]) => corpusPlan(only, entries));
  }
  for (const group of grouped(claims, settings)) {
    const own = settingsFor(group[0], settings);
    for (const engine of engines) add(engine.name, group, (members) => engine.plan(members, own, { keepProofs }));
  }

  const notes = new Set(plans.flatMap(({ plan }) => plan.units.flatMap(({ region }) => region?.note ?? [])));
  const strangers = new Set(corpus.map(({ claim }) => claim).filter((name) => !claims.some(({ id }) => id === name)));
  if (strangers.size > 0)
    notes.add(`the corpus also has cases of ${listed([...strangers])}, which this run does not check`);
  const summary: JobSummary = {
    claims: claims.map((claim) => ({
      ...headingOf(claim),
      witnesses: Object.keys(claim.witnesses),
      fingerprint: digestOfCode(`${claim.forAll.fingerprint} ${claim.holds}`).slice(0, 16),
      inapplicable: refusals.filter(({ group }) => group.includes(claim)).map(({ reason }) => reason),
    })),
    plans: plans.map(({ engine, group, plan }) => ({
      engine,
      claims: group.map((claim) => claims.indexOf(claim)),
      scope: plan.scope,
      fingerprint: group[0].forAll.fingerprint,
      units: plan.units.map(unitSummary),
    })),
    params: job.params,
    ...(notes.size > 0 && { notes: [...notes] }),
  };
  return { plans, summary };
}

function unitSummary({ name, effort, region }: Unit): UnitSummary {
  const graph = graphOf(region?.shape);
  const whole = region?.labellingOf ?? region?.name;
  return {
    name,
    effort: Math.ceil(effort),
    region: whole === name ? undefined : whole,
    graph: graph && (graph.edges.length < graph.n ? "tree" : "cyclic"),
  };
}

/** Claims that an engine can check together. */
export function grouped(claims: readonly Claim[], settings?: Settings): Group[] {
  const scopeOf = (claim: Claim) => settings && settingsFor(claim, settings).parallelEdges;
  const groups: [Claim, ...Claim[]][] = [];
  for (const claim of claims) {
    const group = groups.find(
      ([first]) =>
        first.forAll === claim.forAll &&
        first.ignoresLabels === claim.ignoresLabels &&
        scopeOf(first) === scopeOf(claim),
    );
    if (group) group.push(claim);
    else groups.push([claim]);
  }
  return groups;
}

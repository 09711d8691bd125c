import type { Input } from "../../claims/domain.ts";
import { type FailureMode, nearestMode } from "../../claims/failure-modes.ts";
import type { Case } from "../../engines/walk.ts";
import type { Clock } from "./clock.ts";
import { type Objective, plainObjective } from "./objective.ts";
import type { Aim } from "./optimise.ts";
import { PROGRAM_COST, type Prober } from "./prober.ts";
import type { ScoredCase } from "./score-case.ts";

/** The mean loss, in typical errors, that a move may show before it is optimised, and that a step may keep after. */
const MOVE_SLACK = 0.3;
const STEP_SLACK = 0.2;
const STEPS_FOR_A_WEIGHT = 10;
const RESOLUTION = 1000;
/** Coarse ones give small numbers, and fine ones come close to a bound that is only approached. */
const POLISHING_RESOLUTIONS = [1, 10, 1000, 100_000];

export interface ClimbOptions {
  readonly objective: Objective;
  /** In the search space's units. Small inputs have few paths, so a climb on them ends sooner. */
  readonly work: number;
  /** The share of a whole climb that this one is. */
  readonly share: number;
  /** It takes no further step once this is up. */
  readonly slot: Clock;
}

/**
 * Simulated annealing over paths: a move crosses into another path, and a linear program finds that path's best weights.
 * Returns the best case that it met.
 */
export async function climb(
  prober: Prober,
  start: Input & Partial<Case>,
  { objective, work, share, slot }: ClimbOptions,
) {
  const { pick, claim } = prober.around;
  const end = prober.work + share * work;
  const steps = share * STEPS_FOR_A_WEIGHT * (start.weights.length + 1);
  const { terms } = plainObjective(claim.forAll.inputs, start);
  const slack = (mean: number) => (-Math.log((1 + pick(1000)) / 1001) * mean) / terms;
  const optimised = (scored: ScoredCase) => prober.optimised(scored, anyAim(prober, scored, objective));

  const first = await prober.appraised(start, objective, start.tieBreaks);
  if (!first) return undefined;
  let current = await optimised(first);
  let best = current;
  for (let step = 0; step < steps && prober.work < end && best.score < Number.POSITIVE_INFINITY; step++) {
    if (slot.isUp) break;
    const moved = await prober.neighbour(current, objective, current.score - slack(MOVE_SLACK));
    const next = moved ? await optimised(moved) : current;
    if (next.score >= current.score - slack(STEP_SLACK)) current = next;
    if (current.score > best.score) best = current;
  }
  return best;
}

/** Gets the most out of one path, in plain units, also by moving onto its ties. */
export async function polish(prober: Prober, found: Case): Promise<void> {
  const scored = await prober.appraised(found, plainObjective, found.tieBreaks);
  if (!scored) return;
  const aim = { objective: plainObjective, target: scored.targets[0] ?? 0, choose: nearestMode };
  const isCostly = prober.around.searchSpace.cost(found) > PROGRAM_COST;
  for (const resolution of isCostly ? [RESOLUTION] : POLISHING_RESOLUTIONS) {
    for (const allowsTies of isCostly ? [false] : [true, false]) {
      await prober.optimised(scored, { ...aim, resolution, allowsTies });
    }
  }
}

/** Parts of a claim that are always tight would hide the others, so half of the programs aim at a random part. */
function anyAim(prober: Prober, { targets }: ScoredCase, objective: Objective): Aim {
  const aim = { objective, resolution: RESOLUTION, target: targets[0] ?? 0, choose: nearestMode };
  if (prober.around.pick(2) === 0) return aim;
  const [subject, mode] = [prober.newSeed(), prober.newSeed()];
  return {
    ...aim,
    target: targets[subject % targets.length] ?? 0,
    choose: (modes: readonly FailureMode[]) => modes[mode % modes.length],
  };
}

import type { Highs } from "highs";
import type { Input } from "../../claims/domain.ts";
import type { Evidence } from "../../engines/report.ts";
import { pickerFor } from "../../problem/choices/random-picks.ts";
import type { Pick } from "../../problem/choices/tie-breaks.ts";
import { exact } from "../../problem/numbers/arithmetic.ts";
import { range } from "../../support/lists.ts";
import { climb, polish } from "./climb.ts";
import { type Clock, unlessStopped } from "./clock.ts";
import { verticesOf } from "./findings.ts";
import { type HuntContext, SMALL_VERTICES } from "./hunt-context.ts";
import { type Objective, plainObjective, spreadingObjective } from "./objective.ts";
import { Prober } from "./prober.ts";
import type { ScoredCase } from "./score-case.ts";
import { SearchSpace } from "./search-space.ts";

const DEFAULT_VERTICES = 10;
const SMALLEST_WITH_A_CYCLE = 3;
/** For one climb, in runs on K₇. */
const WORK = { quick: 1500, default: 10_000, deep: 20_000 };
/** How many times the search goes through all sizes while the claim stands. */
const ROUNDS = { quick: 1, default: 3, deep: 20 };
/** Once a counterexample is known, the climbs that could only find a worse one get this share of the work. */
const SHARE_FOR_A_WORSE_CASE = 0.3;
const LARGEST_REWARD = 10;

/** The case on which the claim held with least to spare. */
export interface Closest {
  readonly unit: string;
  /** The room that was left, in units. It is a float, as it only describes the search. */
  readonly room: number;
  readonly vertices: number | undefined;
}

/** Climbs at each size in turn, smallest first, and starts from fresh samples or from its best so far. */
export class GuidedSearch {
  closest: Closest | undefined;
  private readonly pick: Pick;
  private readonly searchSpace: SearchSpace;
  private readonly prober: Prober;
  private readonly bestAt = new Map<number, Input>();
  private mostVertices = 0;
  private refuted = false;
  /** The best score of a failing case under the current spreading objective. Only a better one is worth replaying. */
  private record = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly context: HuntContext,
    highs: Highs | undefined,
    private readonly clock: Clock,
  ) {
    this.pick = pickerFor(context.settings.seed);
    this.searchSpace = new SearchSpace(context.claim.forAll.inputs, context.settings);
    const visit = (scored: ScoredCase, objective: Objective) => this.visit(scored, objective);
    this.prober = new Prober({ ...context, searchSpace: this.searchSpace, highs, clock, pick: this.pick, visit });
  }

  async run(): Promise<Evidence> {
    const reason = (await this.rounds().catch(unlessStopped)) ?? "no input could be run";
    const { runs, programs, obstacle } = this.prober;
    const { edgeLimit } = this.searchSpace;
    const scope = [
      this.mostVertices === 0 ? "guided search" : `guided search on graphs ≤ ${this.mostVertices} vertices`,
      ...(this.mostVertices > 0 && this.context.settings.parallelEdges === "included" ? ["parallel edges too"] : []),
      ...(edgeLimit === undefined ? [] : [`≤ ${edgeLimit} edges`]),
      obstacle === undefined ? `${programs} linear programs` : `no linear programs (${obstacle})`,
      `seed ${this.context.settings.seed}`,
    ].join(", ");
    const evidence = { engine: "random", scope, cases: BigInt(runs) } as const;
    if (runs === 0) return { ...evidence, scope: "guided search", verdict: "undecided", reason };
    return { ...evidence, verdict: this.refuted ? "refuted" : "sampled" };
  }

  private async rounds(): Promise<undefined> {
    const { findings, settings } = this.context;
    const { maxVertices = DEFAULT_VERTICES, profile } = settings;
    const most = Math.min(maxVertices, (this.searchSpace.edgeLimit ?? maxVertices) + 1);
    const sizes = range(most + 1).slice(
      Math.min(settings.parallelEdges === "included" ? 2 : SMALLEST_WITH_A_CYCLE, most),
    );
    if (findings.smallest) await polish(this.prober, findings.smallest.found);
    let round = 0;
    do {
      const runsBefore = this.prober.runs;
      for (const vertices of sizes) {
        // However short the time, the first round gets to every size.
        await this.climbAt(vertices, round, round === 0 ? this.clock.share(1 / (most + 2 - vertices)) : this.clock);
      }
      if (this.prober.runs === runsBefore) return undefined;
    } while (!findings.smallest && (++round < ROUNDS[profile] || this.clock.hasDeadline));
    await this.tryFewerVertices(round + 1, most);
    if (findings.worst) await polish(this.prober, findings.worst.found);
    return undefined;
  }

  /** A case that took a search to find may well exist on fewer vertices. */
  private async tryFewerVertices(firstRound: number, most: number): Promise<void> {
    const { findings, settings } = this.context;
    const fewer = () => (findings.smallest ? Math.min(verticesOf(findings.smallest) - 1, most) : 0);
    for (let round = firstRound, misses = 0; fewer() > SMALL_VERTICES && misses < ROUNDS[settings.profile]; round++) {
      const vertices = fewer();
      await this.climbAt(vertices, round);
      misses = fewer() < vertices ? 0 : misses + 1;
    }
  }

  private async climbAt(vertices: number, round: number, slot = this.clock): Promise<void> {
    const { findings, settings } = this.context;
    const isKnown = findings.smallest !== undefined && verticesOf(findings.smallest) <= vertices;
    if (isKnown && this.isAsBadAsCanBe()) return;
    this.context.report(`guided search: ${vertices} vertices, round ${round + 1}`);
    const seed = this.prober.newSeed();
    const fresh = await this.clock.run(() => this.searchSpace.start(vertices, seed));
    const sample = fresh && (await this.prober.appraised(fresh, plainObjective));
    if (!sample) return;
    await this.visit(sample, plainObjective);
    if (sample.found.weights.length === 0) return this.sampleAt(vertices, seed);
    const work = WORK[settings.profile] * (isKnown ? SHARE_FOR_A_WORSE_CASE : 1);
    const start = this.inherited(vertices, round) ?? sample.found;
    // A typical sample has about as much room as the claim allows for each unit of η.
    const reward = Number.isFinite(sample.score) ? Math.min(Math.max(-sample.score, 0), LARGEST_REWARD) : 1;
    this.record = Number.NEGATIVE_INFINITY;
    const spread = await climb(this.prober, start, { objective: spreadingObjective(reward), work, share: 0.8, slot });
    if (!spread) return;
    this.bestAt.set(vertices, spread.found);
    const best = await climb(this.prober, spread.found, { objective: plainObjective, work, share: 0.2, slot });
    if (best) await polish(this.prober, best.found);
  }

  /** Inputs without weights have no slope to climb. */
  private async sampleAt(vertices: number, seed: number): Promise<void> {
    for (const input of await this.clock.run(() => this.searchSpace.samples(vertices, seed))) {
      const scored = await this.prober.appraised(input, plainObjective);
      if (scored) await this.visit(scored, plainObjective);
      if (scored?.fails) return;
    }
  }

  /** In turn: the best of the size below with one more vertex, the best of this size, and nothing. */
  private inherited(vertices: number, round: number): Input | undefined {
    if (round % 3 !== 0) return round % 3 === 1 ? this.bestAt.get(vertices) : undefined;
    const smaller = this.bestAt.get(vertices - 1);
    return smaller && this.searchSpace.larger(smaller, this.pick);
  }

  private isAsBadAsCanBe(): boolean {
    const severity = this.context.findings.worst?.severity;
    return severity === undefined || severity.multiple === "infinity";
  }

  private async visit({ found, fails, margin, score }: ScoredCase, objective: Objective): Promise<void> {
    const vertices = this.searchSpace.vertices(found);
    this.mostVertices = Math.max(this.mostVertices, vertices ?? 0);
    if (fails && (score > this.record || objective === plainObjective)) {
      this.record = score;
      await this.context.findings.add(found, this.clock).finally(() => {
        this.refuted = this.context.findings.smallest !== undefined;
      });
    }
    if (fails || !margin) return;
    const normaliser = plainObjective(this.context.claim.forAll.inputs, found);
    const room = margin
      .abs()
      .dividedBy(exact(normaliser.unit(found.weights)))
      .approximate();
    if (!this.closest || room < this.closest.room) this.closest = { unit: normaliser.name, room, vertices };
  }
}

import { type Claim, witnessFormula } from "../claims/claim.ts";
import type { Input, Sampling } from "../claims/domain.ts";
import { isTrue } from "../claims/evaluate.ts";
import { pickerFor, recording, seededRandom } from "../problem/choices/random-picks.ts";
import type { Pick } from "../problem/choices/tie-breaks.ts";
import { withFewTrees } from "../problem/graphs/spanning-trees.ts";
import { AlgorithmFault, InputError, Undecided } from "../support/errors.ts";
import { range } from "../support/lists.ts";
import { climbingUnits } from "./climbing-units.ts";
import type { Engine, Finding, Group, UnitResult } from "./engine.ts";
import { type Case, subjectsOf } from "./walk.ts";

const SAMPLES_IN_A_UNIT = 100;
const MAX_UNITS = 256;
const MICROSECONDS_FOR_A_SAMPLE = 500;

/** Seeded samples under random tie-breaks. A unit's samples depend on the seed and on its own number alone. */
export const randomEngine: Engine = {
  name: "random",

  plan(group, settings) {
    const sampling = group[0].forAll.inputs.sample(settings);
    if ("inapplicable" in sampling) return sampling;
    const { samples, description, examples, gadgets } = sampling;
    if (!Number.isSafeInteger(samples) || samples < 1) {
      throw new InputError(`the number of samples must be a whole number of at least 1, not ${samples}`);
    }
    const count = Math.min(Math.ceil(samples / SAMPLES_IN_A_UNIT), MAX_UNITS);
    const units = range(count).map((index) => {
      const share = Math.ceil((samples - index) / count);
      const own = { ...sampling, samples: share, examples: examples?.filter((_, place) => place % count === index) };
      return {
        name: `samples ${index + 1}/${count}`,
        effort: share * MICROSECONDS_FOR_A_SAMPLE * group.length,
        run: () => withFewTrees(() => checkSamples(group, own, settings.seed, index)),
      };
    });
    if (!gadgets) return { scope: `${description}, seed ${settings.seed}`, units };
    return {
      scope: `${description}, ${gadgets.areInScope ? "a search on multigraphs" : "a search of multigraphs for leads"}, seed ${settings.seed}`,
      units: [...units, ...climbingUnits(group, gadgets, settings.seed)],
    };
  },
};

function checkSamples(group: Group, sampling: Sampling, seed: number, unit: number): UnitResult {
  const { arbitrary, samples, examples = [] } = sampling;
  const random = seededRandom(seed, unit);
  const tallies = group.map((claim) => new Tally(claim));
  for (const example of examples) if (tallies.some((tally) => tally.isOpen)) checkRun(group, tallies, example, () => 0);
  for (let sample = examples.length; sample < samples && tallies.some((tally) => tally.isOpen); sample++) {
    // fast-check's own arbitraries favour the ends of their ranges when they are given a bias.
    const input = arbitrary.generate(random, sample % 4 === 0 ? 2 : undefined).value;
    // Ties draw from a stream of their own, so a run that ends early does not change the later samples.
    const ties = pickerFor(random.nextInt());
    checkRun(group, tallies, input, sample % 5 === 4 ? () => 0 : ties);
  }
  return { findings: tallies.map((tally) => tally.finding()) };
}

function checkRun(group: Group, tallies: readonly Tally[], input: Input, pick: Pick): void {
  const tieBreaks: number[] = [];
  const run: Case = { ...input, tieBreaks };
  try {
    for (const subject of subjectsOf(group[0].forAll, input, recording(pick, tieBreaks))) {
      for (const tally of tallies) tally.check(subject, run);
      if (!tallies.some((tally) => tally.isOpen)) return;
    }
  } catch (error) {
    for (const tally of tallies) tally.interrupt(error, run);
  }
}

/** What has been seen of one claim. */
class Tally {
  private cases = 0;
  private lastRun: Case | undefined;
  private readonly witnessed = new Set<string>();
  private failure: Case | undefined;
  private undecided: string | undefined;

  constructor(private readonly claim: Claim) {}

  get isOpen(): boolean {
    return this.failure === undefined && this.undecided === undefined;
  }

  check(subject: unknown, run: Case): void {
    if (!this.isOpen) return;
    this.count(run);
    try {
      if (isTrue(this.claim.holds(subject))) this.lookForWitnesses(subject);
      else this.fail(run);
    } catch (error) {
      this.interrupt(error, run);
    }
  }

  /** Any other error is a bug in a claim or in wmst, and is passed on. */
  interrupt(error: unknown, run: Case): void {
    if (!(error instanceof AlgorithmFault || error instanceof Undecided)) throw error;
    if (!this.isOpen) return;
    if (error instanceof Undecided) this.undecided = error.message;
    else this.fail(run);
  }

  finding(): Finding {
    return {
      cases: BigInt(this.cases),
      witnessed: [...this.witnessed],
      failure: this.failure,
      undecided: this.undecided,
    };
  }

  /** A run counts once, and only if the claim saw something of it. */
  private count(run: Case): void {
    if (run !== this.lastRun) this.cases++;
    this.lastRun = run;
  }

  private fail(run: Case): void {
    this.count(run);
    this.failure = { ...run, tieBreaks: [...run.tieBreaks] };
  }

  private lookForWitnesses(subject: unknown): void {
    for (const [name, witness] of Object.entries(this.claim.witnesses)) {
      if (!this.witnessed.has(name) && isTrue(witnessFormula(name, witness, subject))) this.witnessed.add(name);
    }
  }
}

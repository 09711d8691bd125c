import { match } from "ts-pattern";
import { fanAdversary } from "../../generators/adversaries/fan-adversary.ts";
import type { Game } from "../../generators/adversaries/game.ts";
import { triangleAdversary } from "../../generators/adversaries/triangle-adversary.ts";
import { book } from "../../generators/families/book.ts";
import { requireWhole, toOrderedInstance } from "../../generators/families/construction.ts";
import { underpredictedTriangle } from "../../generators/families/underpredicted-triangle.ts";
import { drawInstance } from "../../generators/sampling/draw-instance.ts";
import { drawSizedGraph } from "../../generators/sampling/draw-sized-graph.ts";
import { PREDICTION_KINDS, WEIGHT_KINDS } from "../../generators/sampling/draw-weights.ts";
import { loadOneAlgorithm } from "../../spec/loading/algorithm-list.ts";
import { MAX_BYTES } from "../../src/formats/limits.ts";
import type { Algorithm } from "../../src/problem/algorithms/algorithm.ts";
import { picksFrom, seededRandom } from "../../src/problem/choices/random-picks.ts";
import { pairCount } from "../../src/problem/graphs/graph6.ts";
import type { OrderedInstance } from "../../src/problem/instance.ts";
import { parseRational } from "../../src/problem/numbers/parse-rational.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import { refereedCost } from "../../src/problem/runs/refereed-cost.ts";
import { InputError } from "../../src/support/errors.ts";
import { readingAt } from "../../src/support/places.ts";
import { quoted } from "../../src/support/printable.ts";
import { watchUserCode } from "../../src/user-code/isolation/watch-user-code.ts";
import { type GenerateFlags, KINDS, type Kind } from "./kinds.ts";

/** What an edge takes in JSON, apart from long weights. All that is written must fit the limit on reading. */
const BYTES_PER_EDGE = 128;
const MAX_EDGES = 2_000_000;
/** A reference algorithm takes time in proportion to the graph at each arrival. */
const MAX_PLAYED_EDGES = 10_000;

export async function generateInstance(kind: Kind, flags: GenerateFlags): Promise<OrderedInstance> {
  checkFlags(kind, flags);
  const k = number("--k", flags.k) ?? Rational.of(2);
  const { l = 3 } = flags;
  return match(kind)
    .with("book", () => {
      const longWeights = Math.floor(MAX_BYTES / (BYTES_PER_EDGE + 2 * k.toString().length));
      checkEdges(2 * l + 1, Math.min(MAX_EDGES, longWeights));
      return toOrderedInstance(book({ k, l, delta: number("--delta", flags.delta) }));
    })
    .with("underpredicted", () => toOrderedInstance(underpredictedTriangle(k)))
    .with("triangle", () => {
      const K = number("--big-k", flags.bigK) ?? k.scale(10);
      return played(flags, (algorithm) => triangleAdversary(algorithm, { k, K }));
    })
    .with("fan", () => {
      const whole = k.approximate();
      if (k.denominator !== 1) throw new InputError(`k must be a whole number, not ${k}`);
      requireWhole("k", whole, 2);
      checkEdges(2 * whole * (l + 1) - 1, MAX_PLAYED_EDGES);
      return played(flags, (algorithm) => fanAdversary(algorithm, { k: whole, l }));
    })
    .with("random", () => randomInstance(flags))
    .exhaustive();
}

function checkFlags(kind: Kind, flags: GenerateFlags): void {
  const taken = KINDS[kind].flags;
  const given = Object.keys(flags).map((name) => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`);
  const idle = given.find((flag) => !taken.includes(flag));
  if (idle) throw new InputError(`${idle} has no effect on ${kind}, which takes ${taken.join(", ")}`);
}

function checkEdges(count: number, most: number): void {
  if (count > most) throw new InputError(`this instance would have ${count} edges, and at most ${most} fit`);
}

function number(flag: string, text: string | undefined): Rational | undefined {
  return text === undefined ? undefined : readingAt(flag, () => parseRational(text));
}

async function played(flags: GenerateFlags, adversary: (algorithm: Algorithm) => Game): Promise<OrderedInstance> {
  const { algorithm } = await loadOneAlgorithm(flags.algorithm ?? "gftp", flags.param);
  const game = watchUserCode(() => adversary(algorithm));
  const instance = toOrderedInstance(game.instance);
  refereedCost(algorithm, instance, game.tree);
  return instance;
}

function randomInstance({ vertices, edges, weights, predictions, seed = 1 }: GenerateFlags): OrderedInstance {
  const pick = picksFrom(seededRandom(seed));
  const kinds = {
    weightKinds: only("--weights", weights, WEIGHT_KINDS),
    predictionKinds: only("--predictions", predictions, PREDICTION_KINDS),
  };
  if (vertices === undefined) {
    if (edges !== undefined) throw new InputError("--edges needs --vertices");
    return drawInstance(pick, kinds);
  }
  const count = edges ?? Math.min(3 * vertices, pairCount(vertices));
  checkEdges(count, MAX_EDGES);
  return drawInstance(pick, { ...kinds, graphs: [drawSizedGraph(pick, vertices, count)] });
}

function only<Name extends string>(flag: string, given: string | undefined, names: readonly Name[]) {
  if (given === undefined) return undefined;
  const found = names.filter((name) => name === given);
  if (found.length === 0) throw new InputError(`${flag} is one of ${names.join(", ")}, not ${quoted(given)}`);
  return found;
}

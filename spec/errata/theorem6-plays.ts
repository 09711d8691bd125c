import { anyStrategy, type FanParameters, fanEdges, type Game, withChoice } from "../../generators/index.ts";
import { type Algorithm, type Domain, type EdgeSet, Rational } from "../../src/index.ts";
import { fanGames } from "../lower-bounds/fan-games.ts";

export type FanPlay = FanParameters & Game & { readonly optimal: EdgeSet };

/** Plays of Algorithm 3, each with every optimal tree. */
export const fanPlays = (algorithm: Algorithm, opponent: string): Domain<FanPlay> =>
  withChoice(fanGames(algorithm, opponent), ({ instance }, choices) => ({
    optimal: choices.anyMinimumTree(instance.graph, instance.actual),
  }));

/** The plays that Theorem 6's proof considers, so that its slips are refuted on its own terms. */
export const playsOfTheProof = fanPlays(
  anyStrategy((predicted) => predicted.eq(Rational.ONE)),
  "against every strategy that accepts the path",
);

/** Each accepted (zⱼ,vᵢ) with i < 2k, and the (zⱼ,vᵢ₊₁) that follows it. */
export const earlyAcceptances = (play: FanPlay) =>
  fanEdges(play).flatMap((fan) =>
    fan
      .slice(0, -1)
      .flatMap((taken, place) => (play.tree.has(taken) ? [{ i: place + 1, taken, next: taken + 1 }] : [])),
  );

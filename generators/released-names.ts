import type { Game } from "./adversaries/game.ts";
import {
  deepProofLimits,
  replayLimits,
  type ScopeLimits,
  smallSampleLimits,
  standardLimits,
} from "./inputs/scope-limits.ts";

/** @deprecated Another name for `Game`. */
export type Duel = Game;
/** @deprecated Another name for `ScopeLimits`. */
export type Reach = ScopeLimits;
/** @deprecated Another name for `standardLimits`. */
export const standardReach = standardLimits;
/** @deprecated Another name for `deepProofLimits`. */
export const deepProofReach = deepProofLimits;
/** @deprecated Another name for `smallSampleLimits`. */
export const smallSampleReach = smallSampleLimits;
/** @deprecated Another name for `replayLimits`. */
export const opaqueReach = replayLimits;

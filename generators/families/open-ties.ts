import type { PlayOptions } from "../../src/problem/runs/play.ts";

let ofFamily: PlayOptions | undefined;

/** Builds a member of a family. Its scope promises every tie-break, whether or not `build` hands its options on. */
export function buildingWith<Built>(options: PlayOptions, build: () => Built): Built {
  const outer = ofFamily;
  ofFamily = options;
  try {
    return build();
  } finally {
    ofFamily = outer;
  }
}

/** The options that an adversary was given, or else those of the family that it plays in. */
export function playOptions(given: PlayOptions | undefined): PlayOptions {
  return given?.choices ? given : { ...given, choices: ofFamily?.choices };
}

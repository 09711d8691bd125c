import type { Choices } from "../../src/problem/choices/choices.ts";
import type { PlayOptions } from "../../src/problem/runs/play.ts";

let ofFamily: PlayOptions | undefined;

/** Runs the `build` of a family, or a choice. Its scope promises every tie-break, whether or not it hands them on. */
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
  if (given && "anyOf" in given) return { choices: given as Choices };
  return given?.choices ? given : { ...given, choices: ofFamily?.choices };
}

import { standingRefusal } from "../git/refusal.ts";
import { Globals } from "./globals.ts";

/** Why the code in this process is no longer the program that its author would run, so that nothing it does is a pass. */
export function standingObjection(): string | undefined {
  return standingRefusal() ?? Globals.settle();
}

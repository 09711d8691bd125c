import { createRequire } from "node:module";
import { cached } from "../../support/lists.ts";
import { CURE, refuse } from "../git/refusal.ts";
import { observeUnknown } from "../observed-files.ts";
import type { Program } from "./program.ts";

const owners = new Map<string, Program>();

/** Native code is loaded once for a process, and nothing shows what it reads. */
export function loadAddon(file: string, program: Program): unknown {
  const addon = `the addon ${program.nameOf(file)}`;
  if (program.checkout) {
    refuse(`revision ${program.checkout.name} loads ${addon}, which could reach today's files; ${CURE}`);
  }
  if (cached(owners, file, () => program) !== program)
    refuse(`two modules load ${addon}, and would share its state; give each a copy of it`);
  observeUnknown(addon);
  return createRequire(file)(file);
}

import { perJob } from "./per-job.ts";
import { printable } from "./printable.ts";

/** What goes with a result, and leaves its verdict as it is. */
export interface Caveats {
  readonly warnings?: readonly string[] | undefined;
  /** What the verdict rests on, and its scope must say. */
  readonly assumptions?: readonly string[] | undefined;
}

const warnings = new Set<string>();
const assumptions = new Set<string>();
const ofTheJob = perJob(() => new Set<string>());

/** Notes a likely slip in the loaded code, which goes with every result from this process. */
export function addStandingWarning(warning: string): void {
  warnings.add(warning);
}

/** The same for what code does in a run, which a later job must see for itself. */
export function addJobWarning(warning: string): void {
  ofTheJob().add(warning);
}

export function jobWarnings(): string[] {
  return [...ofTheJob()];
}

/** Notes what the loaded code is run with, and may not be run with elsewhere. It goes on from "assuming that" in every scope. */
export function addAssumption(assumption: string): void {
  assumptions.add(assumption);
}

export function standingCaveats(moreWarnings: readonly string[] = []) {
  return { warnings: [...warnings, ...jobWarnings(), ...moreWarnings], assumptions: [...assumptions] };
}

export function scopeAssuming(scope: string, caveats: readonly Caveats[]): string {
  const all = [...new Set(caveats.flatMap((each) => each.assumptions ?? []))].sort();
  return all.length > 0 ? `${scope}, assuming that ${all.join(", and that ")}` : scope;
}

/** For standard error, from a command that prints no scope. */
export function caveatLines({ warnings = [], assumptions = [] }: Caveats): string {
  const lines = [
    ...warnings.map((each) => `warning: ${each}`),
    ...assumptions.map((each) => `note: assuming that ${each}`),
  ];
  return lines.map((line) => `${printable(line)}\n`).join("");
}

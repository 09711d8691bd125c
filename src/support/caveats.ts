import { perJob } from "./per-job.ts";
import { printable } from "./printable.ts";

/** What goes with a result, beside what an engine has found. */
export interface Caveats {
  /** Likely slips, by which code says less than was meant. The verdict is true of what it does say. */
  readonly warnings?: readonly string[] | undefined;
  /** What the verdict rests on, and was not checked. Each goes on from "assuming that", in the scope. */
  readonly assumptions?: readonly string[] | undefined;
  /** Why nothing is a pass. */
  readonly objection?: string | undefined;
}

const warnings = new Set<string>();
const assumptions = new Set<string>();
let objection: string | undefined;
const ofTheJob = perJob(() => new Set<string>());

/** These are about the loaded code as a whole, and go with every result from this process. */
export function addStandingCaveats(caveats: Caveats): void {
  for (const each of caveats.warnings ?? []) warnings.add(each);
  for (const each of caveats.assumptions ?? []) assumptions.add(each);
  objection ??= caveats.objection;
}

export function addStandingWarning(warning: string): void {
  warnings.add(warning);
}

export function addAssumption(assumption: string): void {
  assumptions.add(assumption);
}

/** For what code does in a run, which a later job must see for itself. */
export function addJobWarning(warning: string): void {
  ofTheJob().add(warning);
}

export function jobWarnings(): string[] {
  return [...ofTheJob()];
}

export function standingCaveats(moreAssumptions: readonly string[] = []) {
  return { warnings: [...warnings, ...jobWarnings()], assumptions: [...assumptions, ...moreAssumptions], objection };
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

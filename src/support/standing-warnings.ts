import { perJob } from "./per-job.ts";

const warnings = new Set<string>();
const ofTheJob = perJob(() => new Set<string>());

/** Notes a doubt about the loaded code as a whole, which goes with every result from this process. */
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

export function standingWarnings(): string[] {
  return [...warnings, ...jobWarnings()];
}

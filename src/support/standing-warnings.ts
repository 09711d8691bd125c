const warnings = new Set<string>();

/** Notes a doubt about the loaded code as a whole, which goes with every result from this process. */
export function addStandingWarning(warning: string): void {
  warnings.add(warning);
}

export function standingWarnings(): string[] {
  return [...warnings];
}

// Code that goes another way at one weight, such as 99999, mostly has that number in its text. Random weights never hit it.

const MAX_LITERALS = 64;
const MAX_TEXT = 100_000;
const NUMBER = /(?<![\w.$])\d[\d_]*(\.\d+)?(e[-+]?\d{1,2})?/gi;

const found = new Set<number>();

/** Takes a user's own code, or a data file that it reads. */
export function noteLiterals(text: string): void {
  for (const [written] of text.slice(0, MAX_TEXT).matchAll(NUMBER)) {
    const value = Number(written.replaceAll("_", ""));
    // Every grid has the smallest integers.
    if (found.size < MAX_LITERALS && value > 0 && Number.isFinite(value) && ![1, 2, 3].includes(value))
      found.add(value);
  }
}

/** In rising order. */
export function literals(): number[] {
  return [...found].sort((a, b) => a - b);
}

/** One of `count` shares of some work. `index` counts from 0. */
export interface Part {
  readonly index: number;
  readonly count: number;
}

/**
 * The number of forks that show a path to belong to another part, or undefined if it belongs to this one. A path's part
 * depends on its first few forks alone, so the parts cover every path whichever impossible ones are skipped.
 */
export function foreignDepth(
  { index, count }: Part,
  forks: readonly { readonly taken: number; readonly guards: readonly unknown[] }[],
): number | undefined {
  let [depth, prefixes, prefix] = [0, 1, 0];
  for (const { taken, guards } of forks) {
    // Prefixes deal out evenly if their number is a multiple of the parts', or far larger.
    if (prefixes % count === 0 || prefixes >= 64 * count) break;
    prefix = prefix * guards.length + taken;
    prefixes *= guards.length;
    depth++;
  }
  return prefix % count === index ? undefined : depth;
}

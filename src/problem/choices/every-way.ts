import type { Pick } from "./tie-breaks.ts";

/** Runs a program once for each sequence of picks that it can make, defaults first. */
export function* everyWay<Result>(program: (pick: Pick) => Result): Generator<Result> {
  const forks: { taken: number; count: number }[] = [];
  let depth = 0;
  const pick: Pick = (count) => {
    const fork = forks[depth++];
    if (!fork) forks.push({ taken: 0, count });
    return fork?.taken ?? 0;
  };
  for (;;) {
    depth = 0;
    yield program(pick);
    let last = forks.at(-1);
    for (; last && last.taken + 1 === last.count; last = forks.at(-1)) forks.pop();
    if (!last) return;
    last.taken++;
  }
}

import assert from "node:assert/strict";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { parseRational } from "../../src/problem/numbers/parse-rational.ts";

export interface LargeGraph {
  /**
   * "random" has a tenth as many vertices as edges, and predictions that are off by up to a half. "path" has half as
   * many, its first tree is one path through them all, and its true weights are unrelated to the predictions.
   */
  readonly shape: "random" | "path";
  readonly edges: number;
  /** Whether weights have all the digits of a float, in place of three decimals. */
  readonly allDigits?: boolean;
}

/** Writes a seeded instance in random order. It has no parallel edges, which SciPy and NetworkX would merge. */
export function csvOf(folder: string, { shape, edges, allDigits = false }: LargeGraph): string {
  const file = join(folder, `${shape}-${edges}-${allDigits ? "floats" : "decimals"}.csv`);
  if (existsSync(file)) return file;
  const generator = xoroshiro128plus(1);
  const random = () => uniformFloat64(generator);
  const below = (count: number) => Math.floor(random() * count);
  const text = (weight: number) => (allDigits ? String(weight) : weight.toFixed(3));
  const n = edges / (shape === "path" ? 2 : 10);
  const pairs = new Set<number>();
  const rows: string[] = [];
  while (rows.length < edges) {
    const spans = rows.length < n - 1;
    const u = spans ? rows.length + 1 : 1 + below(n - 1);
    const v = spans && shape === "path" ? u - 1 : below(u);
    if (pairs.has(u * n + v)) continue;
    pairs.add(u * n + v);
    const predicted = 1 + 1000 * random() + (shape === "path" && !spans ? 1001 : 0);
    const actual = shape === "path" ? 1 + 2000 * random() : predicted * (0.5 + random());
    const row = `${u},${v},${text(predicted)},${text(actual)}`;
    const place = below(rows.length + 1);
    rows.push(rows[place] ?? row);
    rows[place] = row;
  }
  writeFileSync(file, `u,v,predicted,actual\n${rows.join("\n")}\n`);
  return file;
}

/** The peers add floats, so their sums can agree with an exact one only nearly. */
export function assertSameOpt(ours: string, theirs: number): void {
  assert(Math.abs(parseRational(ours).approximate() / theirs - 1) < 1e-10, `OPT is ${ours}, or ${theirs} by the peer`);
}

import { digestOfCode } from "../../support/digest.ts";
import { type Algorithm, isReference } from "./algorithm.ts";

const sources = new WeakMap<Algorithm, string>();

/** Records a text that stands for all the modules that a loaded algorithm is made of. */
export function rememberSource(algorithm: Algorithm, source: string): void {
  sources.set(algorithm, source);
}

/**
 * The algorithm's name and a digest of its code. It keeps shards and checkpoints of different code apart. No proof rests
 * on it: checking a certificate runs the algorithm again.
 */
export function fingerprint(algorithm: Algorithm): string {
  const source =
    sources.get(algorithm) ??
    (isReference(algorithm) ? `${algorithm.begin}${algorithm.arrive}` : String(algorithm.start));
  return `${algorithm.name}@${digestOfCode(source).slice(0, 20)}`;
}

/**
 * Whether a stored fingerprint is of other code. Version 0.1.0 wrote 16 digits, of files in an order that only its
 * bundler knew, so such a one says nothing either way.
 */
export function isOfOtherCode(stored: string | undefined, current: string | undefined): boolean {
  return stored !== current && !/@[0-9a-f]{16}(?![0-9a-f])/.test(stored ?? "");
}

import { createHash } from "node:crypto";
import { type Algorithm, isReference } from "./algorithm.ts";

const sources = new WeakMap<Algorithm, string>();

/** Records the text of all the modules that a loaded algorithm is made of. */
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
  return `${algorithm.name}@${createHash("sha256").update(source).digest("hex").slice(0, 16)}`;
}

import { rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { digest } from "../../support/digest.ts";
import { cached } from "../../support/lists.ts";
import { writeAtomically } from "../../support/write-atomically.ts";
import { CERTIFICATE_VERSION, MANIFEST, type Manifest, type ManifestGroup, sealed } from "./certificate-format.ts";
import type { GroupProofs, ProofBundle } from "./proof-bundle.ts";
import { readManifest } from "./read-certificates.ts";
import type { StoredProof } from "./stored-proof.ts";

/** Short proofs stay readable. Long ones, which nobody reads, shrink about sevenfold. */
const LONGEST_PLAIN_FILE = 100_000;

/**
 * Replaces the certificates in a folder. Files are named by their content and the manifest is written last, so the folder
 * holds a whole set at every moment.
 */
export function writeCertificates(directory: string, { job, groups }: ProofBundle): void {
  const replaced = listedFiles(directory);
  const listed = groups.filter(({ proved }) => proved.length > 0).map((group) => writeGroup(directory, group));
  const manifest = sealed(job as Manifest["job"], listed);
  writeAtomically(join(directory, MANIFEST), `${JSON.stringify(manifest, null, 1)}\n`);
  const kept = new Set(fileNames(listed));
  for (const file of replaced) if (!kept.has(file)) rmSync(join(directory, file), { force: true });
}

/** Only files that a sound manifest lists are ever removed. */
function listedFiles(directory: string): string[] {
  try {
    return fileNames(readManifest(directory).groups);
  } catch {
    return [];
  }
}

function fileNames(groups: readonly ManifestGroup[]): string[] {
  return groups.flatMap(({ files }) => files.map(({ file }) => file));
}

function writeGroup(directory: string, { proved, fingerprint, units }: GroupProofs): ManifestGroup {
  const byRegion = new Map<string, StoredProof[]>();
  for (const { others: _, ...unit } of units as readonly StoredProof[])
    cached(byRegion, unit.region, () => []).push(unit);
  const files: ManifestGroup["files"] = [];
  for (const [region, regionUnits] of byRegion) {
    const text = `${JSON.stringify({ version: CERTIFICATE_VERSION, claims: proved, units: regionUnits })}\n`;
    const sha256 = digest(text);
    const isLong = text.length > LONGEST_PLAIN_FILE;
    const file = `${proved[0]}.${files.length + 1}.${sha256.slice(0, 8)}.json${isLong ? ".gz" : ""}`;
    writeAtomically(join(directory, file), isLong ? gzipSync(text) : text);
    files.push({ region, file, sha256 });
  }
  return { claims: [...proved], fingerprint, files };
}

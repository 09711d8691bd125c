import { z } from "zod";
import { digest } from "../../support/digest.ts";
import type { StoredProof, StoredRefutation } from "./stored-proof.ts";

export const CERTIFICATE_VERSION = 1;
export const MANIFEST = "manifest.json";

const index = z.int().nonnegative();
const indices = z.array(index);
const number = z.union([z.int(), z.string().regex(/^-?\d+\/[1-9]\d*$/)]);
const form = z.tuple([indices, z.array(number), number]);
const graph = z.strictObject({ n: index.max(12), edges: z.array(z.tuple([index, index])) });

const refutation: z.ZodType<StoredRefutation> = z.union([
  z.tuple([z.literal("sum"), indices, z.array(number)]),
  z.tuple([z.enum(["cases", "options"]), index, z.array(z.lazy(() => refutation))]),
]);

const proof: z.ZodType<StoredProof> = z.strictObject({
  region: z.string(),
  variables: index,
  merged: z.literal(true).optional(),
  maxima: z.array(z.tuple([z.union([index, graph]), z.array(form)])),
  goals: z.array(z.union([z.tuple([z.enum([">", ">="]), form]), z.tuple([z.enum(["all", "any"]), indices])])),
  invariants: z.array(z.tuple([indices, z.array(z.string())])),
  lemmas: z.array(z.tuple([indices, index, refutation])),
});

/** The proof of some claims on one region. */
export const regionFileSchema = z.strictObject({
  version: z.literal(CERTIFICATE_VERSION),
  claims: z.array(z.string()),
  units: z.array(proof),
});

const listedFile = z.strictObject({
  region: z.string(),
  // A name without folders keeps a manifest from pointing outside of its own.
  file: z.string().regex(/^[a-z0-9][\w.-]*\.json(\.gz)?$/i),
  sha256: z.string(),
});

export const manifestSchema = z.strictObject({
  version: z.literal(CERTIFICATE_VERSION),
  job: z.json(),
  groups: z.array(
    z.strictObject({
      claims: z.array(z.string()).min(1),
      fingerprint: z.string().optional(),
      files: z.array(listedFile),
    }),
  ),
  /** Of the rest of the manifest. It shows accidents, such as a lost entry; the kernel trusts no digest. */
  sha256: z.string(),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type ManifestGroup = Manifest["groups"][number];

export function sealed(job: Manifest["job"], groups: Manifest["groups"]): Manifest {
  const listed = groups.map(({ claims, fingerprint, files }) => [claims, fingerprint, files.map(Object.values)]);
  return { version: CERTIFICATE_VERSION, job, groups, sha256: digest(JSON.stringify([job, listed])) };
}

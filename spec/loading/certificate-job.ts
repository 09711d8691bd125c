import { resolve } from "node:path";
import { z } from "zod";
import { PROFILES } from "../../src/claims/settings.ts";
import { readManifest } from "../../src/engines/certificates/read-certificates.ts";
import type { ClaimSource } from "../../src/runner/claim-source.ts";
import type { Job } from "../../src/runner/job.ts";
import { overridden, storedSource, trustedSource, unnamedCode } from "../../src/runner/stored-source.ts";
import { InputError } from "../../src/support/errors.ts";
import { isWithin } from "../../src/support/paths.ts";
import { printable } from "../../src/support/printable.ts";
import { describeClaims } from "./job-loader.ts";

const storedJob = z.object({
  source: z.json(),
  ids: z.array(z.string()).default([]),
  scope: z
    .object({ profile: z.enum(PROFILES), maxVertices: z.int().min(2), graphs: z.array(z.string()) })
    .partial()
    .extend({
      parallelEdges: z
        .union([z.boolean(), z.literal("default")])
        .default(false)
        .transform((stored) => (stored === "default" ? undefined : stored)),
    }),
});

export interface Certified {
  /** Undefined where the folder holds no certificate at all. */
  readonly job: Job | undefined;
  /** The claims that were asked for and have no certificate, such as refuted ones. */
  readonly uncertified: readonly string[];
}

/** The job that checks every claim that a folder holds a certificate for, on the scope that it was proved on. */
export async function certificateJob(
  directory: string,
  given: ClaimSource,
  err: (text: string) => void,
): Promise<Certified> {
  const { job, groups } = readManifest(directory);
  const { data } = storedJob.safeParse(job);
  if (!data) throw new InputError(`the manifest in ${directory} does not say in a known way what was proved`);
  const ids = groups.flatMap(({ claims }) => claims);

  const stored = storedSource(data.source, directory);
  const named = unnamedCode(stored, given);
  // Certificates are made to be passed around. One may point to the user's own modules, but never bring code along.
  const isOwn = named.every((code) => !code.startsWith("exec:") && !isWithin(resolve(directory), resolve(code)));
  const source = isOwn ? overridden(stored, given) : trustedSource(stored, given, directory);
  if (named.length > 0) err(`note: running ${printable(named.join(", "))}, as the certificates ask\n`);

  // A folder lacks the claims that were refuted, so a report of passes alone would look like a clean bill of health.
  const asked = data.ids.length > 0 ? data.ids : (await describeClaims(source, err)).map(({ id }) => id);
  const uncertified = [...new Set(asked)].filter((id) => !ids.includes(id));
  if (uncertified.length > 0)
    err(`note: not checked, for want of a certificate: ${printable(uncertified.join(", "))}\n`);
  if (ids.length === 0) return { job: undefined, uncertified };
  return { job: { source, ids, engines: [], scope: data.scope, certificates: directory }, uncertified };
}

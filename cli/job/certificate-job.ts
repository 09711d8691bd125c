import { isAbsolute, relative, sep } from "node:path";
import { z } from "zod";
import { describeClaims } from "../../spec/loading/job-loader.ts";
import { PROFILES } from "../../src/claims/settings.ts";
import { readManifest } from "../../src/engines/certificates/read-certificates.ts";
import { type ClaimSource, userCodeOf } from "../../src/runner/claim-source.ts";
import type { Job } from "../../src/runner/job.ts";
import { InputError } from "../../src/support/errors.ts";
import { printable } from "../../src/support/printable.ts";
import type { Terminal } from "../terminal.ts";
import type { SourceFlags } from "./flags.ts";
import { sourceFrom } from "./job-from-flags.ts";
import { storedSource, trustedSource } from "./stored-source.ts";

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
export async function certificateJob(directory: string, flags: SourceFlags, terminal: Terminal): Promise<Certified> {
  const { job, groups } = readManifest(directory);
  const { data } = storedJob.safeParse(job);
  if (!data) throw new InputError(`the manifest in ${directory} does not say in a known way what was proved`);
  const ids = groups.flatMap(({ claims }) => claims);

  const stored = storedSource(data.source, directory);
  const given = sourceFrom(flags);
  const named = userCodeOf({ ...stored, ...JSON.parse(JSON.stringify(given)) }).filter(
    (code) => !userCodeOf(given).includes(code),
  );
  // Certificates are made to be passed around. One may point to the user's own modules, but never bring code along.
  const isOwn = named.every((code) => !code.startsWith("exec:") && isOutside(directory, code));
  const source = trustedSource(stored, isOwn ? { ...stored, ...JSON.parse(JSON.stringify(given)) } : given, directory);
  if (named.length > 0) terminal.err(`note: running ${printable(named.join(", "))}, as the certificates ask\n`);
  const uncertified = await uncertifiedClaims(source, data.ids, ids, terminal);
  if (ids.length === 0) return { job: undefined, uncertified };
  return { job: { source, ids, engines: [], scope: data.scope, certificates: directory }, uncertified };
}

/** A folder lacks the claims that were refuted, so a report of passes alone would look like a clean bill of health. */
async function uncertifiedClaims(
  source: ClaimSource,
  asked: readonly string[],
  certified: readonly string[],
  terminal: Terminal,
) {
  const wanted = asked.length > 0 ? asked : (await describeClaims(source, terminal.err)).map(({ id }) => id);
  const missing = [...new Set(wanted)].filter((id) => !certified.includes(id));
  if (missing.length > 0)
    terminal.err(`note: not checked, for want of a certificate: ${printable(missing.join(", "))}\n`);
  return missing;
}

function isOutside(directory: string, path: string): boolean {
  const route = relative(directory, path);
  return isAbsolute(route) || route.split(sep)[0] === "..";
}

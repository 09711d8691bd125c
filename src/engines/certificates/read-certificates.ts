import { constants } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { z } from "zod";
import { digest } from "../../support/digest.ts";
import { InputError, messageOf } from "../../support/errors.ts";
import {
  CERTIFICATE_VERSION,
  MANIFEST,
  type Manifest,
  type ManifestGroup,
  manifestSchema,
  regionFileSchema,
  sealed,
} from "./certificate-format.ts";
import { Rejection } from "./kernel/rejection.ts";
import type { StoredProof } from "./stored-proof.ts";

export function readManifest(directory: string): Manifest {
  const path = join(directory, MANIFEST);
  const refuse = (problem: string) => new InputError(`${path} ${problem}`);
  if (!existsSync(path)) throw refuse("is missing; give the folder that `wmst verify --certificates DIR` wrote");
  const manifest = parse(read(path, refuse), manifestSchema, refuse);
  if (sealed(manifest.job, manifest.groups).sha256 !== manifest.sha256) {
    throw refuse("was changed after it was written");
  }
  return manifest;
}

/** The stored proofs of one region. */
export function readRegion(directory: string, group: ManifestGroup, region: string): StoredProof[] {
  const listed = group.files.find((entry) => entry.region === region);
  if (!listed) throw new Rejection("the manifest lists no proof");
  const refuse = (problem: string) => new Rejection(`${listed.file} ${problem}`);
  const text = read(join(directory, listed.file), refuse);
  if (digest(text) !== listed.sha256) throw refuse("was changed after it was written");
  const { claims, units } = parse(text, regionFileSchema, refuse);
  if (claims.join() !== group.claims.join()) throw refuse(`is about ${claims.join(", ")}`);
  if (units.some((unit) => unit.region !== region)) throw refuse("is about another graph");
  return units;
}

function read(path: string, refuse: (problem: string) => Error): string {
  try {
    const bytes = readFileSync(path);
    return String(path.endsWith(".gz") ? gunzipSync(bytes, { maxOutputLength: constants.MAX_STRING_LENGTH }) : bytes);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code?.startsWith("Z_")) throw refuse(`cannot be unpacked: ${messageOf(error)}`);
    throw refuse(code === "ENOENT" ? "is missing" : `cannot be read (${code})`);
  }
}

function parse<Value>(text: string, schema: z.ZodType<Value>, refuse: (problem: string) => Error): Value {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw refuse(`is not JSON: ${messageOf(error)}`);
  }
  const version = z.object({ version: z.number() }).safeParse(json).data?.version;
  if (version !== undefined && version !== CERTIFICATE_VERSION) {
    throw refuse(`has version ${version}, and this wmst reads version ${CERTIFICATE_VERSION}`);
  }
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  throw refuse(`is not part of a certificate: ${z.prettifyError(result.error).split("\n").slice(0, 2).join("")}`);
}

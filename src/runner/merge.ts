import { z } from "zod";
import { digest } from "../support/digest.ts";
import { InputError, messageOf } from "../support/errors.ts";
import { at, range } from "../support/lists.ts";
import { listed, printable } from "../support/printable.ts";
import { differencesIn, unknownIn } from "../user-code/observed-files.ts";
import { withCaveats } from "./job-summary.ts";
import { ResultTable } from "./result-table.ts";
import { restoredShard, SHARD_VERSION, type ShardRecord } from "./shards.ts";
import { MAX_SHARDS } from "./size.ts";
import { pack, unpack } from "./transport.ts";

export interface ShardFile {
  readonly name: string;
  readonly record: ShardRecord;
}

const versioned = z.object({ shard: z.object({ version: z.unknown() }) });
const position = z.int().min(1).max(MAX_SHARDS);
const sealed = z.object({
  sha256: z.string(),
  shard: z.object({ wmst: z.string(), index: position, count: position }),
});

/** Each part of a record that all shards must share, with what a difference in it means. */
const AGREEMENTS: readonly (readonly [string, (record: ShardRecord) => unknown])[] = [
  ["split the work into different numbers of shards", ({ count }) => count],
  ["come from different builds of wmst", ({ wmst, code }) => [wmst, code]],
  ["check different claims", ({ summary }) => summary.claims.map(({ id }) => id)],
  ["ran with different parameters", ({ summary }) => summary.params ?? {}],
  [
    "come from different algorithms, or different code",
    ({ summary }) => summary.claims.map((claim) => claim.fingerprint),
  ],
  ["cover different scopes", ({ settings, bail, summary }) => [settings, bail, summary]],
];

export function readShard(name: string, text: string): ShardFile {
  const refuse = (problem: string) => new InputError(printable(`${name} ${problem}`));
  let json: Record<string, unknown>;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw refuse(
      `is cut short, or is not the JSON of a shard (${messageOf(error)}); run that shard again, with --json`,
    );
  }
  const { data } = versioned.safeParse(json);
  if (!data) throw refuse("is not a shard; write one with: wmst verify --shard I/N --json");
  if (data.shard.version !== SHARD_VERSION) {
    throw refuse(
      `has format version ${JSON.stringify(data.shard.version)}, and this wmst reads version ${SHARD_VERSION}`,
    );
  }
  const head = sealed.safeParse(json).data;
  if (head?.sha256 !== digest(JSON.stringify({ ...json, sha256: undefined }))) {
    throw refuse("was changed or damaged after it was written; run that shard again");
  }
  return { name, record: restoredShard(unpack(JSON.stringify(json.shard))) };
}

/** The table that one run would have made. */
export function mergeShards(files: readonly ShardFile[]): ResultTable {
  const first = at(files, 0);
  for (const [difference, part] of AGREEMENTS) {
    const wanted = pack(part(first.record));
    const other = files.find(({ record }) => pack(part(record)) !== wanted);
    if (other)
      throw new InputError(`${first.name} and ${other.name} ${difference}; run all with the same flags and code`);
  }
  const differences = differencesIn(files.flatMap(({ record }) => record.outcomes.map(({ observed }) => observed)));
  const [changed] = differences.files;
  const aboutMachines = differences.machines.map(
    (what) => `no answer rests on the ${what}, in which the shards differ`,
  );
  if (changed !== undefined) throw new InputError(printable(`the shards read different versions of ${changed}`));
  const { count, summary, bail } = first.record;
  const byIndex = new Map<number, string>();
  for (const { name, record } of files) {
    const twin = byIndex.get(record.index);
    if (twin !== undefined)
      throw new InputError(`shard ${record.index}/${count} is given twice, in ${twin} and ${name}; leave one out`);
    byIndex.set(record.index, name);
  }
  const missing = range(count).flatMap((index) => (byIndex.has(index + 1) ? [] : `${index + 1}/${count}`));
  if (missing.length > 0)
    throw new InputError(
      `${missing.length > 1 ? "shards are" : "a shard is"} missing: ${listed(missing)}; give the files of all ${count}`,
    );

  const table = new ResultTable(summary, bail);
  for (const { record } of files)
    for (const outcome of record.outcomes) {
      const unseen = count > 1 ? unknownIn(outcome.observed) : [];
      table.record(
        withCaveats(outcome, {
          assumptions: [...aboutMachines, ...unseen.map((what) => `all shards got the same from ${what}`)],
        }),
      );
    }
  const gap = table.units.flat().find((unit) => table.isPending(unit));
  const stops = files.flatMap(({ record }) => record.stop ?? []);
  if (gap) table.stop = stops.includes("interrupt") ? "interrupt" : stops[0];
  if (gap && !table.stop) {
    const { engine, units } = at(summary.plans, gap.plan);
    throw new InputError(`a shard was cut short: none has a result for the ${engine} unit ${at(units, gap.unit).name}`);
  }
  return table;
}

import type { Json } from "../claims/domain.ts";
import type { Counterexample } from "../engines/counterexample.ts";
import { naming } from "../support/places.ts";
import { FORMAT_VERSION, type InstanceJson, instanceToJson } from "./instance-json.ts";
import type { StoredCounterexample } from "./json/stored-counterexample.ts";

/** An instance, unless the claim has parameters only, with what replaying it needs. */
export type CounterexampleJson = Partial<InstanceJson> & {
  readonly version: typeof FORMAT_VERSION;
  readonly claim: string;
  readonly parameters?: Json;
  readonly tieBreaks: readonly number[];
  /** For people to read. A replay works it out afresh. */
  readonly failed: {
    readonly expected: string;
    readonly left?: string;
    readonly relation?: string;
    readonly right?: string;
    readonly fault?: string;
    readonly step?: number;
  };
};

export function counterexampleToJson(counterexample: Counterexample): CounterexampleJson {
  const { claim, instance, parameters, tieBreaks, violation, step } = counterexample;
  const { expected, sides, fault } = violation;
  return {
    version: FORMAT_VERSION,
    claim,
    ...(instance && instanceToJson(instance)),
    ...(parameters !== undefined && { parameters }),
    tieBreaks,
    failed: {
      expected,
      ...(sides && { left: sides.left.toString(), relation: sides.relation, right: sides.right.toString() }),
      ...(fault !== undefined && { fault }),
      ...(step !== undefined && { step }),
    },
  };
}

/** Checks parsed JSON, and throws an `InputError` if it is no counterexample. It loads the schema on first use. */
export async function counterexampleFromJson(json: unknown): Promise<StoredCounterexample> {
  const { storedCounterexample } = await import("./json/stored-counterexample.ts");
  return storedCounterexample({ value: json, place: () => undefined });
}

/** The same from a file's bytes, in any encoding, with exact numbers, and with the line and column of any mistake. */
export async function readCounterexample(bytes: Uint8Array, name?: string): Promise<StoredCounterexample> {
  const { decode } = await import("./decode.ts");
  const { parseJson } = await import("./json/parse-json.ts");
  const { storedCounterexample } = await import("./json/stored-counterexample.ts");
  return naming(name, async () => storedCounterexample(parseJson((await decode(bytes)).text)));
}

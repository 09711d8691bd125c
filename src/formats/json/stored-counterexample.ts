import { z } from "zod";
import type { StoredInput } from "../../claims/domain.ts";
import { InputError } from "../../support/errors.ts";
import { connectedInstance } from "../connected-instance.ts";
import type { JsonDocument } from "./parse-json.ts";
import { readJsonGraph } from "./read-json-graph.ts";
import { checked, versionSchema } from "./schema.ts";

/** What a file holds of a counterexample: enough to replay it, and no verdict. */
export interface StoredCounterexample extends StoredInput {
  readonly claim: string;
  readonly tieBreaks: readonly number[];
}

const counterexampleSchema = z.object({
  version: versionSchema,
  claim: z.string({ error: "a counterexample names the claim that it refutes" }),
  edges: z.unknown().optional(),
  parameters: z.json().optional(),
  tieBreaks: z.array(z.int().nonnegative()).default([]),
});

export function storedCounterexample(document: JsonDocument): StoredCounterexample {
  const { claim, edges, parameters, tieBreaks } = checked(counterexampleSchema, document);
  if (edges === undefined) {
    if (parameters === undefined) throw new InputError('a counterexample needs "edges" or "parameters"');
    return { claim, parameters, tieBreaks };
  }
  const written = readJsonGraph(document, {}).instance;
  // Dropping a loop would renumber the edges, to which the parameters may refer.
  if (written.graph.edges.some(([u, v]) => u === v)) throw new InputError("a counterexample cannot have a loop");
  return { claim, instance: connectedInstance(written, false).instance, parameters, tieBreaks };
}

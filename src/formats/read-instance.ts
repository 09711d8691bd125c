import { InputError } from "../support/errors.ts";
import { naming } from "../support/places.ts";
import { printable } from "../support/printable.ts";
import { assumptionNotes } from "./assumption-notes.ts";
import { type ConnectedInstance, connectedInstance } from "./connected-instance.ts";
import { bytesOf } from "./file-bytes.ts";
import { lookalikeNotes } from "./lookalike-names.ts";
import { returnArcs } from "./opposite-arcs.ts";
import { joinPredictions } from "./predictions/join-predictions.ts";
import type { ParseOptions, ReadOptions, Source } from "./read-options.ts";
import { readWritten } from "./read-written.ts";
import type { WrittenGraph } from "./written-graph.ts";

/** An instance, and what reading it showed. */
export interface ReadResult extends ConnectedInstance {
  /** About rows that were taken for edges, and may be none. */
  readonly warnings: readonly string[];
}

/** Reads an instance in any format. Whatever is wrong or ambiguous is an `InputError` that says where and why. */
export async function readInstance(source: Source, options: ReadOptions = {}): Promise<ReadResult> {
  checkPredictionOptions(options);
  const { noise, predictedFile, columns } = options;
  const name = options.name ?? nameOf(source);
  const notes: string[] = [];
  const only = noise === undefined && predictedFile === undefined ? undefined : "actual";
  const own = only ? { ...columns, predicted: undefined } : columns;
  let written = await readSource(source, { ...options, name, only, columns: own }, notes);
  if (predictedFile !== undefined) written = await withPredictedFile(written, predictedFile, options, notes);

  return naming(name, async () => {
    const { instance, arcs, warnings = [] } = written;
    const merged = arcs ? returnArcs(instance) : undefined;
    const connected = connectedInstance(instance, options.largestComponent ?? false, merged);
    notes.push(...lookalikeNotes(written.ids ?? instance.names), ...connected.notes, ...assumptionNotes(connected));
    if (noise === undefined) return { ...connected, notes, warnings };
    const { withNoise } = await import("./predictions/noise.ts");
    return { ...connected, instance: withNoise(connected.instance, { ...options, noise }), notes, warnings };
  }).catch((error: unknown) => {
    // A row that is no edge often makes a component of its own.
    const [warning] = written.warnings ?? [];
    throw warning && error instanceof InputError ? new InputError(`${error.message}\nwarning: ${warning}`) : error;
  });
}

function checkPredictionOptions({ noise, noiseModel, predictedFile, columns }: ReadOptions): void {
  if (noise === undefined) {
    if (noiseModel !== undefined) throw new InputError("--noise-model has no effect without --noise");
  } else if (predictedFile !== undefined || columns?.predicted !== undefined) {
    const other = predictedFile === undefined ? "--predicted-column" : "--predicted-file";
    throw new InputError(`--noise makes the predictions, and ${other} reads them; give one of the two`);
  }
}

function nameOf(source: Source): string | undefined {
  return source instanceof Uint8Array ? undefined : String(source);
}

function readSource(source: Source, options: ParseOptions, notes: string[]): Promise<WrittenGraph> {
  return naming(options.name, async () =>
    readWritten(source instanceof Uint8Array ? source : await bytesOf(source), options, notes),
  );
}

async function withPredictedFile(written: WrittenGraph, file: Source, options: ReadOptions, notes: string[]) {
  const name = nameOf(file) ?? "the predicted file";
  const columns = { ...options.columns, actual: undefined };
  const own: string[] = [];
  const second = await readSource(file, { ...options, name, format: undefined, columns, only: "predicted" }, own);
  const predicted = await naming(name, async () => joinPredictions(written, second, own));
  const named = (line: string) => `${printable(name)}: ${line}`;
  notes.push(...own.map(named));
  const warnings = [...(written.warnings ?? []), ...(second.warnings ?? []).map(named)];
  return { ...written, instance: { ...written.instance, predicted }, warnings };
}

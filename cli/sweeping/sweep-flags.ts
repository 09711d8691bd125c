import type { NoiseModel } from "../../src/formats/read-options.ts";
import type { InstanceFlags } from "../instance-input.ts";
import type { ParamFlags } from "../param-option.ts";

export interface SweepFlags extends InstanceFlags, ParamFlags {
  /** The levels, with commas between them. */
  readonly noise: string;
  readonly noiseModel?: NoiseModel;
  readonly repeats: number;
  readonly seed: number;
  readonly algorithm?: readonly string[];
  readonly jobs?: number;
  readonly json?: boolean;
  readonly csv?: string;
  readonly svg?: string;
  readonly html?: string;
}

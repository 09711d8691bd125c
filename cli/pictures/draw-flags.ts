import type { InstanceFlags } from "../instance-input.ts";
import type { OutputFileFlags } from "../output-file.ts";
import type { ParamFlags } from "../param-option.ts";

export const FORMATS = ["svg", "tikz", "dot"] as const;

export type FigureFormat = (typeof FORMATS)[number];

export interface DrawFlags extends ParamFlags, InstanceFlags, OutputFileFlags<FigureFormat> {
  readonly algorithm?: string;
}

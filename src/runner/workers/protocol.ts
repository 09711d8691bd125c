import type { Caveats } from "../../support/caveats.ts";
import type { Stall } from "../../user-code/isolation/time-limit.ts";
import type { Job } from "../job.ts";
import type { Assignment, JobSummary, Outcome } from "../job-summary.ts";

/** A worker gets its job first, and then one assignment at a time. It answers each request once. */
export type Request =
  | { readonly job: Job; readonly runsUserCode: boolean }
  | { readonly assignment: Assignment; readonly stall?: Stall | undefined };

/** May come before an outcome: for each claim of the plan, whether a failure of it is being shrunk. */
export interface Notice {
  readonly failing: readonly boolean[];
}

export type Reply =
  | { readonly summary: JobSummary; readonly caveats?: Caveats | undefined }
  | { readonly outcome: Outcome }
  | { readonly refusal: string; readonly isFault: boolean };

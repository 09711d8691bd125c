import type { Claim } from "../claims/claim.ts";
import { ENGINE_NAMES, type EngineName, type Settings } from "../claims/settings.ts";
import type { Engine } from "../engines/engine.ts";
import type { StoredCounterexample } from "../formats/json/stored-counterexample.ts";
import type { Caveats } from "../support/caveats.ts";
import type { ParameterValues } from "../user-code/parameters.ts";
import { type CheckOptions, settingsOf } from "./check-options.ts";
import { type ClaimSource, userCodeOf } from "./claim-source.ts";

/** All that one command or one call of `check` asks for. It is plain data, so that it can be sent to a worker. */
export interface Job {
  readonly source: ClaimSource;
  /** Which of the source's claims to check. An empty list means all. */
  readonly ids: readonly string[];
  readonly engines: readonly EngineName[];
  readonly scope: JobScope;
  /** Cases to replay before any engine runs. */
  readonly corpus?: readonly CorpusEntry[] | undefined;
  readonly keepProofs?: boolean | undefined;
  /** A folder of certificates, whose checker takes the place of the engines. */
  readonly certificates?: string | undefined;
  /** For parameters that came with a stored case, or that other modules may read. */
  readonly allowsUnreadParams?: boolean | undefined;
  /** Set for the first worker, which also makes the checks on users' modules that need be made only once. */
  readonly isFirstLoad?: boolean | undefined;
}

export type JobScope = Omit<CheckOptions, "engines" | "corpus" | "bail">;

export interface CorpusEntry extends StoredCounterexample {
  /** Where it was read from, for messages. */
  readonly file: string;
}

/** A job with its code: the claims and the engines themselves. */
export interface LoadedJob extends Pick<Job, "corpus" | "keepProofs"> {
  readonly claims: readonly Claim[];
  readonly settings: Settings;
  readonly engines: readonly Engine[];
  /** Those that its modules read, defaults included. */
  readonly params?: ParameterValues | undefined;
  /** From the checks that only the first worker makes. */
  readonly caveats?: Caveats | undefined;
}

export interface JobLoader {
  /** Gives the same for the same job, in any process. */
  load(job: Job): Promise<LoadedJob>;
  /** A module that calls `serve` with `load`. Without one, the job runs in this process. */
  readonly workerScript?: URL;
}

const ENGINES: Record<EngineName, () => Promise<Engine>> = {
  random: async () => (await import("../engines/cross-check/checked-samples.ts")).checkedSamples,
  exhaustive: async () => crossChecked((await import("../engines/exhaustive/exhaustive-engine.ts")).exhaustiveEngine),
  symbolic: async () => crossChecked((await import("../engines/symbolic/symbolic-engine.ts")).symbolicEngine),
};

async function crossChecked(engine: Engine): Promise<Engine> {
  return (await import("../engines/cross-check/cross-checked.ts")).crossChecked(engine);
}

/** Adds each engine once, weakest first. Those that are not named are not even imported. */
export async function loadJob(job: Job, claims: readonly Claim[]): Promise<LoadedJob> {
  const { source, corpus, keepProofs, certificates } = job;
  const settings = settingsOf(job.scope);
  if (certificates === undefined) {
    const names = ENGINE_NAMES.filter((name) => job.engines.includes(name));
    return { claims, settings, engines: await Promise.all(names.map((name) => ENGINES[name]())), corpus, keepProofs };
  }
  const { certificateEngine } = await import("./certificate-engine.ts");
  const engine = certificateEngine(certificates, userCodeOf({ algorithm: source.algorithm }).length > 0);
  // The kernel checks that claims hold, and leaves their witnesses to `verify`.
  return { claims: claims.map((claim) => ({ ...claim, witnesses: {} })), settings, engines: [engine] };
}

import { type Command, InvalidArgumentError, Option } from "commander";
import { ENGINE_NAMES, type EngineName, PROFILES } from "../../src/claims/settings.ts";
import { DEFAULT_SEED } from "../../src/runner/check-options.ts";
import type { ClaimSource } from "../../src/runner/claim-source.ts";
import type { JobScope } from "../../src/runner/job.ts";
import type { RunOptions } from "../../src/runner/run-job.ts";
import type { Shard } from "../../src/runner/schedule.ts";
import { MAX_SHARDS } from "../../src/runner/size.ts";
import type { ParamFlags } from "../options.ts";
import {
  collected,
  htmlOption,
  jobsOption,
  once,
  oneAlgorithm,
  paramOption,
  seconds,
  wholeNumber,
  withOptions,
} from "../options.ts";

export interface SourceFlags extends Pick<ClaimSource, "algorithm" | "as">, ParamFlags {
  readonly spec?: readonly string[];
  readonly measure?: readonly string[];
}

/** For the commands that take a conjecture. */
export interface SeveralSourceFlags extends Omit<SourceFlags, "algorithm"> {
  readonly algorithm?: readonly string[];
}

export interface OutputFlags {
  readonly strict?: boolean;
  readonly json?: boolean;
  readonly verbose?: boolean;
  readonly junit?: string;
  readonly corpus?: string;
}

export interface JobFlags extends OutputFlags, RunOptions, Omit<JobScope, "graphs" | "weights"> {
  readonly engine?: readonly (EngineName | "coq")[];
  readonly graph?: readonly string[];
  readonly graphs?: string;
  readonly weights?: string;
  readonly html?: string;
  readonly certificates?: string;
  readonly smtlib?: string;
}

/** The flags that choose other claims than the paper's. */
export function withSourceFlags(command: Command, { forConjectures = false } = {}): Command {
  const named = forConjectures ? "; a conjecture can have several, each as NAME=…" : "";
  return withOptions(command, "Your own code:", [
    new Option(
      "--algorithm <algorithm>",
      `a built-in name, a module, git:REV:path or exec:COMMAND${named}`,
    ).argParser<unknown>((value, earlier) => (forConjectures ? collected : oneAlgorithm)(value, earlier as never)),
    new Option("--as <name>", "also check that it is this algorithm of the paper").choices(["ftp", "gftp"]),
    new Option("--spec <file>", "a module that exports claims (repeatable)").argParser(collected),
    new Option("--measure <file>", `a module that exports an error measure (repeatable)${named}`).argParser(collected),
    paramOption(),
  ]);
}

/** The flags of every command that runs claims through the engines. `onRequest` names engines that run only if asked. */
export function withJobFlags(command: Command, onRequest: readonly string[] = []): Command {
  const alone = onRequest.map((name) => `; or ${name}, alone`).join("");
  withOptions(command, "Scope:", [
    new Option("--engine <name>", `${ENGINE_NAMES.join(", ")} (repeatable; default: all)${alone}`).argParser(
      engines([...ENGINE_NAMES, ...onRequest]),
    ),
    new Option("--profile <name>", "how far each engine goes").choices(PROFILES).default("default"),
    new Option("--max-vertices <n>", "the largest graphs").argParser(wholeNumber(2)).conflicts(["graph", "graphs"]),
    new Option(
      "--graph <graph>",
      "only this graph: K4, C5, P3, K2,3, diamond, graph6 or 0-1,0-1,1-2 (repeatable)",
    ).argParser(collected),
    new Option(
      "--graphs <file>",
      "only the graphs in this file of names, graph6 or sparse6, one to a line, or - for standard input",
    ).argParser(once("Give one file; cat can join several.")),
    ...parallelEdgesOptions(),
    new Option("--weights <list>", "for the concrete engines, such as 1..3 or 1,5/2,10").argParser(
      once("Give one list, such as 1..3,10."),
    ),
    new Option("--samples <n>", "how many cases the random engine draws").argParser(wholeNumber(1)),
    new Option("--no-hard-instances", "leave the known hard instances out of the samples"),
    new Option("--seed <n>", "the random engine's seed").argParser(wholeNumber()).default(DEFAULT_SEED),
  ]);
  withOptions(command, "Running:", [
    jobsOption(),
    new Option("--time <seconds>", "stop after this long, and report what is finished").argParser(seconds),
    strictOption(),
    new Option("--bail", "stop all claims soon after one is refuted"),
    new Option("--shard <i/n>", "do only share i of n, from 1; see merge").argParser(shard),
    new Option("--checkpoint <dir>", "keep finished work here, and resume from it"),
  ]);
  withOutputFlags(command, "replay the counterexamples in this folder first, and save new ones to it");
  return withOptions(command, "Output:", [htmlOption()]);
}

/** With neither, the default depends on the claim. */
export function parallelEdgesOptions(): Option[] {
  return [
    new Option("--parallel-edges", "also check graphs with parallel edges"),
    new Option("--no-parallel-edges", "give no code a graph with parallel edges, not even to look for leads"),
  ];
}

export function strictOption(): Option {
  return new Option("--strict", "exit with status 3 if --time left any work undone");
}

export function withOutputFlags(command: Command, corpusHelp: string): Command {
  return withOptions(command, "Output:", [
    new Option("--json", "print JSON"),
    new Option("--verbose", "show every engine's evidence and every counterexample"),
    new Option("--junit <file>", "also write a JUnit report; - prints it instead"),
    new Option("--corpus <dir>", corpusHelp),
  ]);
}

function engines(allowed: readonly string[]) {
  return (text: string, earlier: readonly string[] = []): string[] => {
    const names = text.split(",");
    if (names.every((name) => allowed.includes(name))) return [...earlier, ...names];
    throw new InvalidArgumentError(`Allowed choices are ${allowed.join(", ")}.`);
  };
}

function shard(text: string): Shard {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split("/").map(Number) : [];
  if (index >= 1 && index <= count && count <= MAX_SHARDS) return { index, count };
  throw new InvalidArgumentError(`Write I/N with 1 ≤ I ≤ N ≤ ${MAX_SHARDS}, as in 2/8.`);
}

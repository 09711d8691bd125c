// A process that loads one program, by our loader or by a runner, and sends back what it does.

import { settingsOf } from "../../src/runner/check-options.ts";
import type { JobScope } from "../../src/runner/job.ts";
import { Globals } from "../../src/user-code/isolation/globals.ts";
import { TimerWait } from "../../src/user-code/isolation/timers.ts";
import type { Imitated, Named, Runner } from "../../src/user-code/loading/imitated-programs.ts";
import { type LoadedFiles, loadModule, loadRevision } from "../../src/user-code/loading/load-module.ts";
import { importPlainly } from "../../src/user-code/loading/plain-import.ts";
import { ParameterReader } from "../../src/user-code/parameters.ts";
import { type Behaviour, behaviourOf } from "./behaviour.ts";

export interface Question {
  readonly program: Imitated;
  readonly literals: readonly number[];
  readonly scope: JobScope;
  readonly runner?: Runner | undefined;
}

export type Progress = "cannot load" | "loaded" | { readonly behaviour: Behaviour; readonly files: LoadedFiles };

async function loadFor({ program, runner }: Question) {
  if (runner) return importPlainly(program, runner);
  for (const other of program.before) await load(other);
  const [loaded, globals] = [await load(program), Globals.current];
  for (const other of program.after) await load(other);
  globals?.install();
  return loaded;
}

function load({ specifier, params }: Named) {
  return (specifier.startsWith("git:") ? loadRevision : loadModule)(specifier, new ParameterReader(params));
}

// Users' code must not be able to answer for us by accident.
const send = process.send?.bind(process);
process.send = undefined;
const tell = (progress: Progress) => new Promise((sent) => send?.(progress, sent));
process.once("message", async (question: Question) => {
  const loaded = await loadFor(question).catch(() => undefined);
  // As in a worker, what the import has started may finish first.
  process.channel?.unref();
  await new TimerWait().settle();
  process.channel?.ref();
  await tell(loaded ? "loaded" : "cannot load");
  if (!loaded) return;
  const behaviour = await behaviourOf(loaded.exports, question.literals, settingsOf(question.scope));
  await tell({ behaviour, files: loaded.files() });
});

import { mkdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Counterexample } from "../../src/engines/counterexample.ts";
import { counterexampleToJson } from "../../src/formats/counterexample-json.ts";
import { type ClaimSource, originOf, sourceWords } from "../../src/runner/claim-source.ts";
import { saveCounterexample } from "../../src/runner/corpus.ts";
import { digest } from "../../src/support/digest.ts";
import { shellWord } from "../../src/support/shell-word.ts";
import type { Terminal } from "../terminal.ts";

/** A command that replays the case. Its file goes into the corpus, or else among the temporary files. */
export function replayCommand(found: Counterexample, source: ClaimSource, terminal: Terminal, corpus?: string): string {
  const command = (file: string) =>
    [terminal.invokedAs ?? "wmst", "replay", shellWord(file), ...sourceWords(source)].join(" ");
  if (corpus !== undefined) return command(saveCounterexample(corpus, found, originOf(source)));
  try {
    const folder = join(tmpdir(), `wmst-${process.getuid?.() ?? "user"}`);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    // Two algorithms may fail on the same input, and each needs a file that names it.
    return command(
      saveCounterexample(join(folder, digest(JSON.stringify(source)).slice(0, 6)), found, originOf(source)),
    );
  } catch {
    // With nowhere to write, the command carries the case itself.
    const json = JSON.stringify({ ...counterexampleToJson(found), failed: undefined });
    return `printf %s ${shellWord(json)} | ${command("-")}`;
  }
}

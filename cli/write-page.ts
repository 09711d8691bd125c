import { writeOutput } from "./output-file.ts";
import type { Terminal } from "./terminal.ts";

/** Writes the page that `--html` asks for, if it does. The code for pictures is loaded only then. */
export async function writePage(
  { html }: { readonly html?: string },
  make: (pages: typeof import("./pictures/pages.ts")) => Promise<string>,
  terminal: Terminal,
): Promise<void> {
  if (html !== undefined) writeOutput(html, await make(await import("./pictures/pages.ts")), terminal);
}

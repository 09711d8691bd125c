import { basename, relative } from "node:path";
import { shellWord } from "../src/support/shell-word.ts";

/** The words that start this program again from the same folder, given the path that it was started by. */
export function invocationText(script: string, environment: NodeJS.ProcessEnv, folder: string): string {
  if (basename(script) === "wmst") {
    // npm puts a local package's commands on the path only while it runs them.
    return environment.npm_command !== undefined || script.includes("node_modules") ? "npx wmst" : "wmst";
  }
  const near = relative(folder, script);
  return `${script.endsWith(".ts") ? "npx tsx" : "node"} ${shellWord(near.startsWith("..") ? script : near)}`;
}

import { execFileSync } from "node:child_process";

/** Workers run from dist/, which must be today's. Types are checked elsewhere. */
export function setup() {
  execFileSync("npx", ["tsc", "--noCheck"], { stdio: "inherit", shell: process.platform === "win32" });
}

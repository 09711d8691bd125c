import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError, messageOf } from "../../support/errors.ts";

/** Workers inherit it, so that they share checkouts, and leave the cleaning up to their parent. */
export const SCRATCH_VARIABLE = "WMST_SCRATCH";

/** Its input ends when this process does, even by a signal that no handler gets to see. */
const CLEANER = `process.stdin.resume().on("close", () =>
  require("node:fs").rmSync(process.argv[1], { recursive: true, force: true, maxRetries: 20 }))`;

/** A temporary folder that lasts as long as the process that first asked for it. */
export function scratchFolder(): string {
  const inherited = process.env[SCRATCH_VARIABLE];
  if (inherited !== undefined && existsSync(inherited)) return inherited;
  const folder = created();
  process.env[SCRATCH_VARIABLE] = folder;
  process.once("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  const cleaner = spawn(process.execPath, ["-e", CLEANER, folder], {
    stdio: ["pipe", "ignore", "ignore"],
    env: { ...process.env, NODE_OPTIONS: "" },
    detached: true,
    windowsHide: true,
  });
  cleaner.on("error", () => undefined).unref();
  (cleaner.stdin as Socket).unref();
  return folder;
}

function created(): string {
  try {
    return realpathSync(mkdtempSync(join(tmpdir(), "wmst-")));
  } catch (error) {
    throw new InputError(`wmst needs a temporary folder; set TMPDIR to one that can be written (${messageOf(error)})`);
  }
}

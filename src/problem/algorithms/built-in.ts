import type { Algorithm } from "./algorithm.ts";
import { ftp } from "./ftp.ts";
import { gftp } from "./gftp.ts";
import { gftpFast } from "./gftp-fast/gftp-fast.ts";
import { rejectCautious, rejectCommitted, rejectEager, rejectInformed } from "./rejecting.ts";

/** The algorithms that commands know by name. */
export const BUILT_IN_ALGORITHMS: readonly Algorithm[] = [
  ftp,
  gftp,
  gftpFast,
  rejectEager,
  rejectCommitted,
  rejectCautious,
  rejectInformed,
];

export function builtInAlgorithm(name: string): Algorithm | undefined {
  return BUILT_IN_ALGORITHMS.find((algorithm) => algorithm.name === name);
}

import { readdirSync, readFileSync } from "node:fs";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { digest, digestOfCode } from "../support/digest.ts";

const FOLDERS = ["src", "generators", "spec"];

/**
 * A digest of this package's code, as it runs. In a checkout, a measure or a claim's helper can change while the version
 * and the text of each claim stay the same, and results from before that change must not count after it.
 */
export function ownCode(root = fileURLToPath(new URL("../..", import.meta.url))): string {
  const extension = extname(import.meta.url);
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(extension))
      // With its path, spelt alike on every system, so that two files cannot trade contents unseen.
      .map(
        (file) =>
          `${folder}/${file.replaceAll(sep, "/")} ${digestOfCode(readFileSync(join(root, folder, file), "utf8"))}`,
      ),
  );
  return digest(files.sort().join());
}

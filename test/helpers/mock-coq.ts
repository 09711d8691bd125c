import { chmodSync, existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { questionsOf } from "../../src/runner/coq/comparison.ts";
import { folderWith, writeFiles } from "./folder-with.ts";

export const REAL_AXIOMS = "Axioms:\nsig_forall_dec\n  : forall P, P\nfunctional_extensionality_dep : forall f, f\n";

// A compiled file is its source, followed by the library's text. Every other answer is a file of the mock's folder.
const COQC = `#!/bin/sh
here=\${0%/bin/coqc}
for file; do :; done
if [ -f "$here/fail-\${file##*/}" ]; then cat "$here/fail-\${file##*/}" >&2; exit 1; fi
if [ -f "$here/kill-\${file##*/}" ]; then kill -9 $$; fi
case $file in
  --print-version) echo "8.16.1 4.13.1" ;;
  Libraries.v) for name in a b c; do echo "$name is bound to file $here/library.vo"; done ;;
  Assumptions.v | Questions0.v) cat "$here/$file" ;;
  *) echo "$file" >>"$here/compiled"; cat "$file" "$here/library.vo" >"\${file}o" ;;
esac
`;

const COQDEP = `#!/bin/sh
echo "Definitions.vo Definitions.glob: Definitions.v /lib/Other.vo"
echo "Theorems.vo Theorems.glob: Theorems.v Definitions.vo"
echo "Theorems.vio: Theorems.v Comparison.vio"
`;

/** The TypeScript's own answers on a scope, as Coq would print them. */
export function rowsFor(scope) {
  const answers = questionsOf(scope).flatMap(({ cases }) => cases.flatMap((each) => each.answers()));
  const word = (value) => `0x${value.toString(16)}%uint63`;
  return answers.flatMap(({ rows }) => rows.map((row) => `[| ${row.map(word).join(";\n ")} | 0x0%uint63 : int |]`));
}

/** Puts stand-ins for Coq's programs on the PATH, with an empty cache, until the test ends. */
export function mockCoq(files = {}) {
  const folder = folderWith({
    "bin/coqc": COQC,
    "bin/coqdep": COQDEP,
    "library.vo": "version 1",
    "Assumptions.v": REAL_AXIOMS + REAL_AXIOMS,
    ...files,
  });
  for (const program of ["coqc", "coqdep"]) chmodSync(join(folder, "bin", program), 0o755);
  vi.stubEnv("PATH", `${join(folder, "bin")}${delimiter}${process.env.PATH}`);
  vi.stubEnv("XDG_CACHE_HOME", join(folder, "cache"));
  onTestFinished(() => vi.unstubAllEnvs());
  return {
    folder,
    cache: join(folder, "cache/wmst/coq"),
    /** The files compiled since the last call. */
    compiled() {
      const log = join(folder, "compiled");
      const names = existsSync(log) ? readFileSync(log, "utf8").split("\n").filter(Boolean) : [];
      writeFiles(folder, { compiled: "" });
      return names;
    },
  };
}

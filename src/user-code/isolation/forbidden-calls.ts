import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { format } from "node:util";
import { AlgorithmFault } from "../../support/errors.ts";
import { trusted } from "../../support/trust.ts";

/** Hears of an attempt to print or exit, and says whether users' code made it. */
type Blame = (deed: string) => boolean;
type Method = (...parameters: unknown[]) => unknown;

const STANDARD_OUTPUT: readonly unknown[] = [1, "/dev/stdout", "/dev/fd/1"];
const QUOTED_LENGTH = 60;

/** Wraps the ways to print and to exit. They work as before for any caller that `blame` lets off. */
export function interceptForbiddenCalls(blame: Blame): void {
  const printing = (text: unknown) => {
    const quoted = JSON.stringify(String(text).trimEnd().slice(0, QUOTED_LENGTH));
    return blame(`it printed ${quoted} to standard output; use console.error`);
  };
  const exiting = (name: string) => {
    const deed = `it called process.${name}()`;
    if (blame(deed)) throw new AlgorithmFault(deed);
    return false;
  };
  // Test runners replace the console with one that bypasses `process.stdout`.
  divert(console, ["log", "info", "debug"], (parameters) => printing(format(...parameters)));
  divert(process.stdout, ["write"], ([text]) => printing(text));
  divert(fs, ["write", "writeSync", "writeFileSync", "appendFileSync"], ([file, text]) => {
    return STANDARD_OUTPUT.includes(file) && printing(text);
  });
  divert(process, ["exit", "reallyExit", "abort"], (_, name) => exiting(name));
  divert(process, ["kill"], ([pid], name) => pid === process.pid && exiting(name));
  syncBuiltinESMExports();
}

function divert(owner: object, names: readonly string[], swallows: (parameters: unknown[], name: string) => boolean) {
  const methods = owner as Record<string, Method>;
  for (const name of names) {
    const original = methods[name];
    if (!original) continue;
    // A proxy keeps the properties that `util.promisify` looks for.
    methods[name] = trusted(
      new Proxy(original, {
        apply: (method, self, parameters) => swallows(parameters, name) || Reflect.apply(method, self, parameters),
      }),
    );
  }
}

import { parse } from "node:path";
import { builtInAlgorithm } from "../../problem/algorithms/built-in.ts";
import { splitName } from "../../runner/claim-source.ts";
import { InputError } from "../../support/errors.ts";
import { quoted } from "../../support/printable.ts";
import { KEYWORDS } from "./parse-conjecture.ts";
import { spellingOf } from "./tokens.ts";

/** The name that a module goes by in a conjecture if it is given none: that of its file, where that will do. */
export function nameFromFile(specifier: string): string | undefined {
  if (specifier.startsWith("exec:")) return undefined;
  return freeSpelling(parse(specifier.replace(/^git:[^:]*:/, "")).name);
}

/** The modules that a flag was given, by their names in a conjecture. Those must not be among the `taken`. */
export function byName(flag: string, typed: readonly string[], taken: readonly string[] = []): Record<string, string> {
  const named = new Map<string, string>();
  for (const [given, specifier] of typed.map(splitName)) {
    const name = given === undefined ? nameFromFile(specifier) : freeSpelling(given);
    const cure = `${flag} NAME=${specifier}`;
    if (name === undefined && given === undefined)
      throw new InputError(`${quoted(specifier)} needs a name of its own in the conjecture; write ${cure}`);
    if (name === undefined) {
      throw new InputError(
        `${quoted(given ?? "")} cannot be a name in a conjecture: a name begins with a letter, has only letters, ` +
          'digits, "_" and "-", and is none of the built-in ones',
      );
    }
    if (named.has(name) || taken.includes(name))
      throw new InputError(`two things are called ${name} in the conjecture; name one otherwise, with ${cure}`);
    named.set(name, specifier);
  }
  return Object.fromEntries(named);
}

function freeSpelling(name: string): string | undefined {
  const spelling = spellingOf(name);
  return spelling === undefined || KEYWORDS.includes(spelling) || builtInAlgorithm(spelling) ? undefined : spelling;
}

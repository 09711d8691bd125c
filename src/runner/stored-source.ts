import { z } from "zod";
import { RELATIONS } from "../../src/claims/relations.ts";
import { type ClaimSource, userCodeOf } from "../../src/runner/claim-source.ts";
import { InputError } from "../../src/support/errors.ts";
import { printable } from "../../src/support/printable.ts";
import { originOf, sourceWords } from "./claim-source.ts";

const sourceSchema = z
  .object({
    algorithm: z.string(),
    as: z.enum(["ftp", "gftp"]),
    specs: z.array(z.string()),
    measures: z.array(z.string()),
    diff: z.object({ old: z.string(), new: z.string(), relation: z.enum(RELATIONS) }),
    conjecture: z.string(),
    namedAlgorithms: z.record(z.string(), z.string()),
    namedMeasures: z.record(z.string(), z.string()),
    params: z.record(z.string(), z.string()),
  })
  .partial();

/** The source that a file records. */
export function storedSource(json: unknown, file: string): ClaimSource {
  const { data } = sourceSchema.safeParse(json ?? {});
  if (!data) throw new InputError(`${file} does not say in a known way where its claims come from`);
  return data;
}

/** What the user's flags name, and else what the file does. */
export function overridden(stored: ClaimSource, given: ClaimSource): ClaimSource {
  const params = stored.params && given.params && { params: { ...stored.params, ...given.params } };
  return { ...stored, ...originOf(given), ...params };
}

/** The same for a file that is not trusted. Reading it must never run code, so it may supply only built-in algorithms. */
export function trustedSource(stored: ClaimSource, given: ClaimSource, file: string): ClaimSource {
  if (unnamedCode(stored, given).length === 0) return overridden(stored, given);
  throw new InputError(
    printable(
      `${file} is about code that is run only if you name it. If you trust it, add: ${sourceWords(stored).join(" ")}`,
    ),
  );
}

/** The files and commands that would run on the file's word alone. */
export function unnamedCode(stored: ClaimSource, given: ClaimSource): string[] {
  return userCodeOf(overridden(stored, given)).filter((code) => !userCodeOf(given).includes(code));
}

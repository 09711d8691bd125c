import { z } from "zod";
import { RELATIONS } from "../../src/claims/relations.ts";
import { type ClaimSource, userCodeOf } from "../../src/runner/claim-source.ts";
import { InputError } from "../../src/support/errors.ts";
import { printable } from "../../src/support/printable.ts";
import { sourceWords } from "./replay-command.ts";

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

/**
 * What the user's flags name, and else what the file does. Reading a file must never run code, so it may supply only
 * built-in algorithms.
 */
export function trustedSource(stored: ClaimSource, given: ClaimSource, file: string): ClaimSource {
  const params = stored.params && given.params && { params: { ...stored.params, ...given.params } };
  const source: ClaimSource = { ...stored, ...JSON.parse(JSON.stringify(given)), ...params };
  const named = userCodeOf(given);
  if (userCodeOf(source).every((code) => named.includes(code))) return source;
  throw new InputError(
    printable(
      `${file} is about code that is run only if you name it. If you trust it, add: ${sourceWords(stored).join(" ")}`,
    ),
  );
}

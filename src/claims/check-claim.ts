import { z } from "zod";
import { InputError } from "../support/errors.ts";
import { listed, quoted } from "../support/printable.ts";

export const functionSchema = <Type>(error: string) => z.custom<Type>((value) => typeof value === "function", error);

/** Strict, because a claim with a misspelt `witnesses` would pass without them. */
const claimSchema = z.strictObject(
  {
    id: z.string(),
    source: z.string("needs a source, as text"),
    statement: z.string("needs a statement, as text"),
    forAll: z.custom(
      (value) => Object(value).inputs !== undefined,
      "needs a domain in forAll, such as instances() or outcomesOf(gftp); drawnFrom takes an arbitrary",
    ),
    holds: functionSchema("needs a function in holds"),
    witnesses: z.record(
      z.string(),
      functionSchema("needs a function for each witness"),
      'needs its witnesses by name, as in { "an edge is swapped": (run) => … }',
    ),
    expected: z.enum(["holds", "refuted"], 'needs "holds" or "refuted" in expected'),
    ignoresLabels: z.boolean("needs true or false in ignoresLabels"),
  },
  {
    error: (issue) => (issue.code === "unrecognized_keys" ? `has no use for ${listed(issue.keys, quoted)}` : undefined),
  },
);

/** Refuses a claim with a field that is missing, misspelt or of the wrong kind. Plain JavaScript gets no type errors. */
export function checkFields(claim: { readonly id?: unknown }, path?: string): void {
  const problems = claimSchema.safeParse(claim).error?.issues.map(({ message }) => message);
  const place = path === undefined ? "" : ` in ${path}`;
  if (problems) throw new InputError(`the claim ${String(claim.id)}${place} ${problems.join(", and ")}`);
}

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { AnyNode } from "acorn";
import { full } from "acorn-walk";
import { hearFormulas } from "../../claims/formula.ts";
import { callSitesOf, isOurs } from "../../support/callers.ts";
import { addJobWarning } from "../../support/caveats.ts";
import { digest } from "../../support/digest.ts";
import { cached } from "../../support/lists.ts";
import { isInstalled } from "../../support/paths.ts";
import { perJob } from "../../support/per-job.ts";
import { quoted } from "../../support/printable.ts";
import { parsed } from "./syntax.ts";
import { isOr, TESTED_FORMULA } from "./tested-formulas.ts";

// A file's text cannot tell that `p(run) || q(run)` joins formulas, and a run never builds the second. But while the first
// is built, the stack shows a call that stands beside `||`, through however many functions and files.

/** A look at the stack is slow. It is taken for each of the first formulas of a job, and then for one in a prime number. */
const [FIRST_FORMULAS, PERIOD] = [2000, 61];

/** Code whose value goes to a `||`. */
interface Operand {
  readonly start: number;
  readonly end: number;
  /** The functions in it, whose calls are not its own. */
  readonly functions: readonly AnyNode[];
  readonly quote: string;
}

/** By the digest of a script, which is how V8 names it. */
const scripts = new Map<string, string>();
const operands = new Map<string, readonly Operand[]>();
const formulas = perJob(() => ({ count: 0 }));

/** Notes the code that a user's file is run as, where that is not its text. */
export function noteScript(code: string): string {
  scripts.set(digest(code), code);
  return code;
}

/** From now on, a formula that is built beside `||` gets a warning. */
export function watchEitherSites(): void {
  hearFormulas(look);
}

function look(): void {
  if (++formulas().count > FIRST_FORMULAS && formulas().count % PERIOD !== 0) return;
  let hasBegun = false;
  for (const site of callSitesOf(look)) {
    const [file, hash] = [site.getFileName(), site.getScriptHash()];
    const isOwn = isOurs(file ?? "");
    // The user's calls lie between wmst's function for the formula, and wmst's call of the claim.
    if (isOwn && hasBegun) return;
    if (!file || isOwn || isInstalled(file)) continue;
    hasBegun = true;
    const known = cached(operands, hash, () => operandsIn(scripts.get(hash) ?? textOnDisk(file, hash)));
    const holds = ({ start, end }: Pick<Operand, "start" | "end">) =>
      start <= site.getPosition() && site.getPosition() < end;
    const operand = known.find((each) => holds(each) && !each.functions.some(holds));
    if (operand) addJobWarning(`the code at ${operand.quote} ${TESTED_FORMULA}`);
  }
}

/** For a program that calls `check`, unless a compiler has changed its code. */
function textOnDisk(file: string, hash: string): string {
  try {
    const text = readFileSync(file.startsWith("file:") ? fileURLToPath(file) : file, "utf8");
    return digest(text) === hash ? text : "";
  } catch {
    return "";
  }
}

function operandsIn(code: string): Operand[] {
  const tree = code.includes("||") ? parsed(code)?.tree : undefined;
  const nodes: AnyNode[] = [];
  if (tree) full(tree, (node) => nodes.push(node));
  const functions = nodes.filter(({ type }) => type.includes("Function"));
  const innermost = ({ start, end }: AnyNode) => functions.find((each) => each.start < start && end <= each.end);
  const valuesOf = (name: string, use: AnyNode) =>
    nodes
      .flatMap((node) => (node.type === "VariableDeclarator" && Object(node.id).name === name && node.init) || [])
      .filter((value) => innermost(value) === innermost(use));
  return nodes.filter(isOr).flatMap((either) => {
    const values = either.left.type === "Identifier" ? valuesOf(either.left.name, either) : [];
    return [either, ...values].map(({ start, end }) => ({
      start,
      end,
      functions: functions.filter((each) => start <= each.start && each.end <= end),
      quote: quoted(code.slice(either.start, either.end)),
    }));
  });
}

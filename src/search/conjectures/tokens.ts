import { InputError } from "../../support/errors.ts";
import { printable } from "../../support/printable.ts";

export interface Token {
  readonly kind: "number" | "name" | "symbol" | "end";
  /** In one spelling: names in lower case, and both names and symbols in ASCII. */
  readonly text: string;
  /** Where the token starts in the conjecture. */
  readonly position: number;
}

const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  "<=": ["<=", "≤", "⩽", "≦"],
  ">=": [">=", "≥", "⩾", "≧"],
  "!=": ["!=", "≠"],
  "=": ["==", "="],
  "<": ["<"],
  ">": [">"],
  "+": ["+"],
  "-": ["-", "−", "–"],
  "*": ["*", "×", "·", "⋅"],
  "/": ["/", "÷"],
  "(": ["("],
  ")": [")"],
  "[": ["["],
  "]": ["]"],
  ",": [","],
};

const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;
/** Only plain digits and subscripts belong to a name, and no raised letter does: η² is not η₂. */
const WORD = /^(?!\p{Lm})\p{L}(?:(?!\p{Lm})[\p{L}\p{Nd}₀-₉_])*/u;
const POWER = /^[⁰¹²³⁴-⁹ⁿ^]/u;

/** An error that shows the conjecture, with a mark under the place. */
export function errorAt(source: string, position: number, problem: string): InputError {
  const shown = (text: string) => printable(text.replace(/\s/g, " "));
  const column = [...source.slice(0, position)].length + 1;
  const indent = " ".repeat([...shown(source.slice(0, position))].length);
  return new InputError(`${problem}, at column ${column}\n  ${shown(source)}\n  ${indent}^`);
}

/** A hyphen is a minus, except within one of the `names`, so both `reject-eager` and `gftp-opt` read as meant. */
export function tokenize(source: string, names: readonly string[]): Token[] {
  const tokens: Token[] = [];
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  for (let rest = source.trimStart(); rest !== ""; ) {
    const position = source.length - rest.length;
    const found = leadingToken(rest, longestFirst);
    if (POWER.test(rest)) throw errorAt(source, position, "a power is not linear; the measure η₂ is also written eta2");
    if (!found) throw errorAt(source, position, "this character has no meaning in a conjecture");
    const [kind, text, written] = found;
    tokens.push({ kind, text, position });
    rest = rest.slice(written.length).trimStart();
  }
  return [...tokens, { kind: "end", text: "", position: source.length }];
}

/** The spelling under which a conjecture would look this name up, or undefined if it would not read it as one name. */
export function spellingOf(name: string): string | undefined {
  const [kind, text, written] = leadingToken(name, /^[\p{L}\p{Nd}_-]+$/u.test(name) ? [name.toLowerCase()] : []) ?? [];
  const isWhole = kind === "name" && written?.length === name.length;
  return isWhole && (!name.includes("-") || text === name.toLowerCase()) ? text : undefined;
}

function leadingToken(rest: string, names: readonly string[]): [Token["kind"], string, written: string] | undefined {
  const number = NUMBER.exec(rest)?.[0];
  if (number) return ["number", number, number];
  const word = WORD.exec(rest)?.[0];
  if (word) {
    const hyphenated = names.find(
      (name) =>
        name[word.length] === "-" &&
        rest.slice(0, name.length).toLowerCase() === name &&
        !/^[\p{L}\p{N}_]/u.test(rest.slice(name.length)),
    );
    const written = hyphenated ?? word;
    // The compatibility form turns subscripts into digits, and 𝔼 into E.
    const plain = written.normalize("NFKC").toLowerCase();
    return ["name", plain.replace(/^η/, "eta").replace(/^eta_/, "eta"), written];
  }
  for (const [symbol, spellings] of Object.entries(SPELLINGS)) {
    const written = spellings.find((spelling) => rest.startsWith(spelling));
    if (written) return ["symbol", symbol, written];
  }
  return undefined;
}

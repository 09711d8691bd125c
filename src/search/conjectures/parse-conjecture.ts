import { parseRational } from "../../problem/numbers/parse-rational.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { InputError } from "../../support/errors.ts";
import { likelyName } from "../../support/likely-name.ts";
import { at } from "../../support/lists.ts";
import {
  combined,
  type Expression,
  type Extremum,
  extremumOf,
  hasMeans,
  isConstant,
  MEASURES,
  meanOf,
  ZERO,
} from "./expression.ts";
import { errorAt, type Token, tokenize } from "./tokens.ts";

const MAX_LENGTH = 500;
const RELATIONS = ["<=", "<", ">=", ">", "=", "!="] as const;
const EPSILON = /^(ε|eps|epsilon)$/;
const MINUS_ONE = Rational.of(-1);

/** One comparison of a conjecture. `a <= b <= c` has two. */
export interface Link {
  readonly left: Expression;
  readonly relation: (typeof RELATIONS)[number];
  readonly right: Expression;
  /** As it was written. */
  readonly text: string;
}

/** The names that a conjecture may use, besides the built-in measures. */
export interface Vocabulary {
  readonly algorithms: readonly string[];
  readonly measures?: readonly string[];
  /** Asked about each name that is none of those. */
  constant?(name: string): Rational | undefined;
}

/** No algorithm or measure can have one of these names. */
export const KEYWORDS: readonly string[] = ["e", "min", "max", ...Object.keys(MEASURES)];

/** Reads a conjecture. Nothing in it is ever run as code. */
export function parseConjecture(source: string, vocabulary: Vocabulary): Link[] {
  // This also bounds the depth of the parser's recursion.
  if (source.length > MAX_LENGTH) {
    throw new InputError(`a conjecture may have ${MAX_LENGTH} characters, and this one has ${source.length}`);
  }
  return new Parser(source, vocabulary).links();
}

class Parser {
  private readonly tokens: readonly Token[];
  private readonly measures: readonly string[];
  private index = 0;

  constructor(
    private readonly source: string,
    private readonly vocabulary: Vocabulary,
  ) {
    this.measures = [...Object.keys(MEASURES), ...(vocabulary.measures ?? [])];
    this.tokens = tokenize(source, [...this.measures, ...vocabulary.algorithms]);
  }

  links(): Link[] {
    const links: Link[] = [];
    let start = this.next.position;
    let left = this.sum();
    do {
      const operator = this.next;
      const relation = RELATIONS.find((symbol) => this.accept(symbol));
      if (!relation) throw this.error(operator, "expected an operator, or a comparison such as <=");
      const rightStart = this.next.position;
      const right = this.sum();
      if (relation === "!=" && (hasMeans(left) || hasMeans(right))) {
        throw this.error(operator, "E[…] cannot be compared by !=, as ties give it a range of values; use < or >");
      }
      links.push({ left, relation, right, text: this.source.slice(start, this.next.position).trim() });
      [left, start] = [right, rightStart];
    } while (this.next.kind !== "end");
    return links;
  }

  private sum(): Expression {
    let sum = this.product();
    for (let sign = this.sign(); sign; sign = this.sign()) sum = combined(sum, sign, this.product());
    return sum;
  }

  private product(): Expression {
    let product = this.factor();
    for (;;) {
      const operator = this.next;
      // A factor needs no "*" after a constant, as in 2η.
      const implied = isConstant(product) && (operator.kind === "name" || operator.text === "(");
      if (this.accept("/")) product = this.quotient(product);
      else if (this.accept("*") || implied) product = this.times(product, operator, this.factor());
      else return product;
    }
  }

  private times(left: Expression, operator: Token, right: Expression): Expression {
    if (isConstant(left)) return combined(ZERO, left.constant, right);
    if (isConstant(right)) return combined(ZERO, right.constant, left);
    throw this.error(operator, "a conjecture is linear, so one side of a product must be a constant");
  }

  private quotient(dividend: Expression): Expression {
    const start = this.next;
    const divisor = this.factor();
    if (!isConstant(divisor)) throw this.error(start, "a conjecture is linear, so multiply both sides by this divisor");
    if (divisor.constant.sign() === 0) throw this.error(start, "this divides by zero");
    return combined(ZERO, Rational.ONE.dividedBy(divisor.constant), dividend);
  }

  private factor(): Expression {
    const sign = this.sign();
    if (sign) return combined(ZERO, sign, this.factor());
    if (this.accept("(")) return this.closedBy(")");
    const token = this.next;
    if (token.kind !== "number" && token.kind !== "name") throw this.error(token, 'expected a number, a name or "("');
    this.index++;
    if (token.kind === "number") return { ...ZERO, constant: this.number(token) };
    if (token.text === "min" || token.text === "max") return this.extremum(token.text);
    return token.text === "e" ? this.mean(token) : this.name(token);
  }

  private extremum(kind: Extremum["kind"]): Expression {
    const example = `as in ${kind}(ftp, gftp)`;
    if (!this.accept("(")) throw this.error(this.next, `expected "(", ${example}`);
    const operands = [this.sum()];
    while (this.accept(",")) operands.push(this.sum());
    if (operands.length === 1) throw this.error(this.next, `expected ",", ${example}`);
    if (!this.accept(")")) throw this.error(this.next, 'expected "," or ")"');
    return extremumOf(kind, operands);
  }

  private mean(token: Token): Expression {
    if (!this.accept("[")) throw this.error(this.next, 'expected "[", as in E[gftp]');
    const mean = meanOf(this.closedBy("]"));
    if (mean) return mean;
    throw this.error(token, "E[…] cannot hold a min or max of algorithms' costs; min(E[a], E[b]) compares their means");
  }

  private closedBy(bracket: string): Expression {
    const inside = this.sum();
    if (!this.accept(bracket)) throw this.error(this.next, `expected "${bracket}"`);
    return inside;
  }

  private number(token: Token): Rational {
    try {
      return parseRational(token.text);
    } catch (error) {
      throw error instanceof InputError ? this.error(token, error.message) : error;
    }
  }

  private name(token: Token): Expression {
    const name = token.text;
    const { algorithms } = this.vocabulary;
    if (this.measures.includes(name)) return { ...ZERO, measures: new Map([[name, Rational.ONE]]) };
    if (algorithms.includes(name)) return { ...ZERO, costs: new Map([[name, Rational.ONE]]) };
    const constant = this.vocabulary.constant?.(name);
    if (constant) return { ...ZERO, constant };
    if (name === "alg") throw this.error(token, '"alg" needs --algorithm to say which algorithm it is');
    if (EPSILON.test(name)) throw this.error(token, "ε is η/OPT, which is not linear; write eta in place of ε·opt");
    const known = [...this.measures, ...algorithms];
    const nearest = likelyName(name, known);
    const help = nearest ? `did you mean "${nearest}"?` : `the names are ${known.join(", ")}`;
    throw this.error(token, `unknown name "${name}" (${help})`);
  }

  private sign(): Rational | undefined {
    if (this.accept("+")) return Rational.ONE;
    return this.accept("-") ? MINUS_ONE : undefined;
  }

  private get next(): Token {
    return at(this.tokens, this.index);
  }

  private accept(symbol: string): boolean {
    const found = this.next.kind === "symbol" && this.next.text === symbol;
    if (found) this.index++;
    return found;
  }

  private error(token: Token, problem: string): InputError {
    return errorAt(this.source, token.position, problem);
  }
}

import { InputError } from "../../support/errors.ts";
import { quoted } from "../../support/printable.ts";
import { powerOfTen } from "./integers.ts";
import { Rational } from "./rational.ts";

/** The exact decimal of any float fits, and so does any such number written out without its exponent. */
const MAX_DIGITS = 2500;
const MAX_EXPONENT = 1000;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
const FRACTION = /^([+-]?\d+)\s*\/\s*(\d+)$/;
const NOT_FINITE = /^[+-]?(nan|inf|infinity|∞)$/i;

const ZERO = 48;
const POINT = 46;

/** Reads an integer, a decimal with an optional exponent, or a fraction, exactly. */
export function parseRational(text: string): Rational {
  return plainDecimal(text) ?? anyNumber(text);
}

/** Nearly every weight of a large file is of this kind, which needs no pattern, and seldom a bigint. */
function plainDecimal(text: string): Rational | undefined {
  if (text.length > MAX_DIGITS) return undefined;
  let digits = 0;
  let point = -1;
  for (let position = 0; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + (code - ZERO);
    else if (code === POINT && point < 0) point = position;
    else return undefined;
  }
  if (text.length === (point < 0 ? 0 : 1)) return undefined;
  // The value only grew, so if it is safe now, no step was rounded.
  const exact = digits <= Number.MAX_SAFE_INTEGER ? digits : BigInt(text.replace(".", ""));
  return Rational.ofDecimal(exact, point < 0 ? 0 : text.length - 1 - point);
}

function anyNumber(text: string): Rational {
  const decimal = DECIMAL.exec(text);
  if (!decimal) return fraction(text);
  const [, sign, whole = "", places = "", exponent = "0"] = decimal;
  checkDigits(text, whole.length + places.length);
  if (Math.abs(Number(exponent)) > MAX_EXPONENT) {
    throw new InputError(`${quoted(text)} has an exponent past the limit of ±${MAX_EXPONENT}`);
  }
  const digits = BigInt(`${sign}${whole}${places}`);
  const shift = Number(exponent) - places.length;
  return shift > 0 ? Rational.of(digits * powerOfTen(shift)) : Rational.ofDecimal(digits, Math.abs(shift));
}

function fraction(text: string): Rational {
  const [, top, bottom] = FRACTION.exec(text) ?? [];
  if (top === undefined || bottom === undefined) {
    throw new InputError(`${quoted(text)} is not a ${NOT_FINITE.test(text) ? "finite " : ""}number`);
  }
  checkDigits(text, Math.max(top.length, bottom.length));
  if (BigInt(bottom) === 0n) throw new InputError(`${quoted(text)} divides by zero`);
  return Rational.of(BigInt(top), BigInt(bottom));
}

function checkDigits(text: string, count: number): void {
  if (count > MAX_DIGITS) throw new InputError(`${quoted(text)} has ${count} digits, past the limit of ${MAX_DIGITS}`);
}

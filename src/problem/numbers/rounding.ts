import { powerOfTen } from "./integers.ts";
import { Rational } from "./rational.ts";

/** The place value of a positive number's last digit, when it is written to so many significant digits. */
export function lastPlace(value: Rational, digits: number): Rational {
  const guess = String(value.numerator).length - String(value.denominator).length;
  const firstPower = value.lt(tenToThe(guess)) ? guess - 1 : guess;
  return tenToThe(firstPower - digits + 1);
}

function tenToThe(power: number): Rational {
  return power < 0 ? Rational.ofDecimal(1, -power) : Rational.of(powerOfTen(power));
}

export function roundDown(value: Rational, place: Rational): Rational {
  const top = BigInt(value.numerator) * BigInt(place.denominator);
  const bottom = BigInt(value.denominator) * BigInt(place.numerator);
  return place.scale(top / bottom - (top % bottom < 0n ? 1n : 0n));
}

export function roundUp(value: Rational, place: Rational): Rational {
  return roundDown(value.scale(-1), place).scale(-1);
}

export function roundToNearest(value: Rational, place: Rational): Rational {
  return roundDown(value.add(place.scale(1, 2)), place);
}

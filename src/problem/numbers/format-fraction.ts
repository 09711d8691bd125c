/** Writes a reduced fraction as a decimal where that is exact, and as "p/q" otherwise. */
export function formatFraction(numerator: bigint, denominator: bigint): string {
  const [twos, odd] = divideOut(denominator, 2n);
  const [fives, rest] = divideOut(odd, 5n);
  if (rest !== 1n) return `${numerator}/${denominator}`;
  const places = Math.max(twos, fives);
  if (places === 0) return String(numerator);
  const magnitude = numerator < 0n ? -numerator : numerator;
  const digits = String((magnitude * 10n ** BigInt(places)) / denominator).padStart(places + 1, "0");
  return `${numerator < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

function divideOut(value: bigint, prime: bigint): [power: number, rest: bigint] {
  let [power, rest] = [0, value];
  for (; rest % prime === 0n; rest /= prime) power++;
  return [power, rest];
}

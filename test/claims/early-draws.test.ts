import { expect, test } from "vitest";
import { instances } from "../../generators/index.ts";
import { check, claim, fact } from "../../src/index.ts";

// In a file of its own, since the warning stays with its process.
const coin = Math.random();

const warningsOn = async (holds) =>
  (await check(claim({ id: "a", source: "", statement: "", forAll: instances(), holds }), { graphs: ["K2"] }))[0]
    .warnings;

test("a coin that was tossed at import gets a warning", async () => {
  expect(await warningsOn(() => fact(coin < 1, "lucky"))).toEqual([
    expect.stringContaining("called Math.random before this check"),
  ]);
});

test("and so does one from an earlier check", async () => {
  const tossed = [];
  const holds = () => fact(tossed.length > 0 || tossed.push(crypto.randomUUID()) > 0, "lucky");
  await warningsOn(holds);
  expect(await warningsOn(holds)).toContainEqual(expect.stringContaining("crypto.randomUUID before this check"));
});

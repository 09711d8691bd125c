import { expect, test } from "vitest";
import { instances } from "../../generators/index.ts";
import { check, claim, fact } from "../../src/index.ts";

// In a file of its own, since the assumption stays with its process.
const coin = Math.random();

const scopeOf = async (holds) =>
  (await check(claim({ id: "a", source: "", statement: "", forAll: instances(), holds }), { graphs: ["K2"] }))[0]
    .evidence[0].scope;

test("a coin that was tossed at import is named in the scope", async () => {
  expect(await scopeOf(() => fact(coin < 1, "lucky"))).toContain("drawn from Math.random before this check");
});

test("and so is one from an earlier check", async () => {
  const tossed = [];
  const holds = () => fact(tossed.length > 0 || tossed.push(crypto.randomUUID()) > 0, "lucky");
  await scopeOf(holds);
  expect(await scopeOf(holds)).toContain("crypto.randomUUID before this check");
});

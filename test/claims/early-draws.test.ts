import { expect, test } from "vitest";
import { instances } from "../../generators/index.ts";
import { check, claim, fact } from "../../src/index.ts";

// In a file of its own, since the warning stays with its process.
const coin = Math.random();

test("a coin that was tossed at import gets a warning", async () => {
  const holds = () => fact(coin < 1, "lucky");
  const [{ warnings }] = await check(claim({ id: "a", source: "", statement: "", forAll: instances(), holds }), {
    graphs: ["K2"],
  });
  expect(warnings).toEqual([expect.stringContaining("called Math.random before the first check")]);
});

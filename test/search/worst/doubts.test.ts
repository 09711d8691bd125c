import { expect, test } from "vitest";
import { paymentsOf } from "../../../generators/domains/payments.ts";
import { ftp } from "../../../src/index.ts";
import { parseGraph } from "../../../src/problem/graphs/graph-names.ts";
import { worstCases } from "../../../src/search/worst/worst-case.ts";
import { addStandingWarning } from "../../../src/support/caveats.ts";
import { refuse, withdrawRefusal } from "../../../src/user-code/git/refusal.ts";
import { runCli } from "../../helpers/run-cli.ts";

test("an objection to the code leaves a worst case undecided", async () => {
  expect(() => refuse("it called another program")).toThrow();
  const { rows } = await worstCases(paymentsOf(ftp, false), [parseGraph("K3")]).finally(withdrawRefusal);
  expect(rows).toMatchObject([{ undecided: expect.stringContaining("another program") }]);
});

// Last, since such a warning stays with its process.
test("a warning about the code is shown with its worst case", async () => {
  addStandingWarning("it drew a number");
  const words = ["worst", "--algorithm", "ftp", "--graph", "K3"];
  expect((await runCli(words)).stdout).toMatch(/\nwarning: it drew a number\n$/);
  expect(JSON.parse((await runCli([...words, "--json"])).stdout).warnings).toEqual(["it drew a number"]);
});

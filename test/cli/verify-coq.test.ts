import { existsSync, readdirSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { comparisonScope } from "../../generators/inputs/comparison-scope.ts";
import { claims } from "../../spec/index.ts";
import { PROVED_IN_COQ, theoremOf } from "../../spec/theorems.ts";
import { readProject } from "../../src/runner/coq/build.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { mockCoq, REAL_AXIOMS, rowsFor } from "../helpers/mock-coq.ts";
import { runCli } from "../helpers/run-cli.ts";

const PROOFS = join(import.meta.dirname, "../../coq");
const ANSWERS = { "Questions0.v": rowsFor(comparisonScope({ profile: "quick", seed: 7, samples: 3 })).join("\n") };
const verify = (...words) =>
  runCli(["verify", "--engine", "coq", "--profile", "quick", "--seed", "7", "--samples", "3", "--jobs", "1", ...words]);

describe("the folder of proofs", () => {
  const { sources } = readProject(PROOFS);

  test("has a theorem for each claim that is said to have one", () => {
    expect(claims.map(({ id }) => id)).toEqual(expect.arrayContaining(PROVED_IN_COQ));
    for (const id of PROVED_IN_COQ) expect(sources.get("Theorems.v")).toContain(`\nTheorem ${theoremOf(id)} `);
  });

  test("has no file that the build leaves out", () => {
    const files = readdirSync(PROOFS, { recursive: true }).filter((file) => file.endsWith(".v"));
    expect([...sources.keys()].sort()).toEqual(files.sort());
  });
});

test("without ids it reports the claims that have a theorem, and counts the others", async () => {
  const { cache } = mockCoq({ ...ANSWERS, "cache/wmst/coq/run-killed/a": "", "cache/wmst/coq/run-busy/a": "" });
  utimesSync(join(cache, "run-killed"), 0, 0);
  const out = folderWith();
  const { status, stdout } = await verify("--junit", join(out, "j.xml"), "--certificates", out);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^ +gftp-upper-bound +Thm 4 +proved +all graphs; theorem gftp_upper_bound$/m);
  expect(stdout).toContain(`${PROVED_IN_COQ.length} claims: ${PROVED_IN_COQ.length} proved.`);
  expect(stdout).toContain(`No theorem covers the other ${claims.length - PROVED_IN_COQ.length} claims`);
  expect(stdout).toMatch(/Theorems without a claim: .*gftp_random_order_ratio/s);
  expect(readFileSync(join(out, "j.xml"), "utf8")).toContain("coq: proved; all graphs; theorem eta_monotone");
  expect(existsSync(join(out, "LowerBounds/Ratios.vo"))).toBe(true);
  expect(readdirSync(cache).filter((name) => name.startsWith("run-"))).toEqual(["run-busy"]);
});

test("a named claim without a theorem is undecided", async () => {
  mockCoq(ANSWERS);
  const { status, stdout } = await verify("consistency", "blame-unseen", "--json");
  const { claims: reports, coq } = JSON.parse(stdout);
  expect(status).toBe(3);
  expect(reports).toMatchObject([
    { verdict: "proved", evidence: [{ engine: "coq", scope: "all graphs", theorem: "consistency", cases: 495 }] },
    { verdict: "undecided", reason: expect.stringContaining("no theorem"), evidence: [] },
  ]);
  expect(coq).toMatchObject({ version: "8.16.1", axioms: ["sig_forall_dec", "functional_extensionality_dep"] });
});

test.each([
  ["an axiom", { "Assumptions.v": `${REAL_AXIOMS}${REAL_AXIOMS}Eta.cheat : False\n` }, "the proofs assume Eta.cheat"],
  [
    "a check that is off",
    { "Assumptions.v": `${REAL_AXIOMS}${REAL_AXIOMS}loop is assumed to be guarded.\n` },
    "assume loop",
  ],
  ["no list of assumptions", { "Assumptions.v": REAL_AXIOMS }, "list of assumptions is unreadable"],
  ["a missing theorem", { "fail-Assumptions.v": "not found" }, "could not check the theorems' assumptions"],
  ["a proof that fails", { "fail-Eta.v": "Error: no." }, "could not compile Measures/Eta.v"],
  ["a killed Coq", { "kill-Questions0.v": "" }, "ended by SIGKILL"],
  ["another answer", { "Questions0.v": ANSWERS["Questions0.v"].replace("0x1", "0x2") }, "differ on OPT"],
])("%s gives no pass", async (_, files, cause) => {
  mockCoq({ ...ANSWERS, ...files });
  const out = folderWith();
  const { status, stdout, stderr } = await verify("consistency", "--json", "--certificates", out);
  expect([status, JSON.parse(stdout).claims[0].verdict, readdirSync(out)]).toEqual([3, "undecided", []]);
  expect(stderr).toContain(cause);
});

describe("it exits 2", () => {
  const refusal = (text) => ({ status: 2, stdout: "", stderr: expect.stringContaining(text) });

  test("without Coq, with the line that installs it", async () => {
    vi.stubEnv("PATH", folderWith());
    vi.stubEnv("XDG_CACHE_HOME", folderWith());
    onTestFinished(() => vi.unstubAllEnvs());
    expect(await verify()).toMatchObject(refusal("sudo apt-get install coq "));
  });

  test("without MathComp", async () => {
    mockCoq({ "fail-Libraries.v": "Unable to locate library" });
    expect(await verify()).toMatchObject(refusal("libcoq-mathcomp-zify"));
  });

  test("where the cache cannot be made", async () => {
    mockCoq({ cache: "a file" });
    expect(await verify()).toMatchObject(refusal("set XDG_CACHE_HOME"));
  });

  test.each([
    [["--algorithm", "gftp"], "never applies to --algorithm"],
    [["--spec", "mine.js"], "never applies to --spec"],
    [["--measure", "mine.js"], "never applies to --measure"],
    [["--max-vertices", "3"], "--max-vertices has no meaning"],
    [["--shard", "1/2"], "--shard has no meaning"],
    [["--engine", "random"], "runs alone"],
    [["consistancy"], "did you mean consistency"],
  ])("with %j", async (words, text) => {
    expect(await verify(...words)).toMatchObject(refusal(text));
  });

  test("in diff", async () => {
    expect(await runCli(["diff", "ftp", "gftp", "--engine", "coq"])).toMatchObject(refusal("Allowed choices"));
  });
});

test("list names the theorems of the built-in claims, and none for a user's claim of the same id", async () => {
  const theoremIn = async (...words) =>
    JSON.parse((await runCli(["list", "--json", ...words])).stdout).claims.find(({ id }) => id === "valid-tree")
      .theorem;
  expect([await theoremIn(), await theoremIn("--algorithm", "reject-eager")]).toEqual(["valid_tree", undefined]);
  expect((await runCli(["list"])).stdout).toContain("Coq theorem: gftp_random_order_tight");
});

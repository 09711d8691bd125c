import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { describeAlgorithm, testClaims } from "../../cli/vitest.ts";
import { expectationsOf, runsOf } from "../../generators/index.ts";
import { algorithmClaims } from "../../spec/index.ts";
import { assert, atMost, ClaimFailure, check, fact, gftp, InputError } from "../../src/index.ts";
import { writeAtomically } from "../../src/support/write-atomically.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { fewEdges, ftpIsOptimal, ftpThat, SMALL, someClaim, TRIANGLE } from "./fixtures.ts";

describeAlgorithm(
  ftpThat(() => {}),
  { as: "ftp", engines: ["random"], profile: "quick" },
);
describe("testClaims", () => testClaims([someClaim("true"), fewEdges("erratum", { expected: "refuted" })], SMALL));

test("assert throws with the claims that failed, and their counterexamples", async () => {
  await assert(someClaim("true"), { ...SMALL, maxVertices: undefined, graphs: [TRIANGLE] });
  const error = await assert([someClaim("true"), ftpIsOptimal], SMALL).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ClaimFailure);
  expect(error.reports.map(({ id }) => id)).toEqual(["ftp-optimal"]);
  expect(error.message).toMatch(/ŵ → w +ftp\n[\s\S]*Failed after step 3: FtP ≤ OPT\n.*3 ≤ 2 is false/);
});

test.each(["gftp", { like: "gftp" }])("the options %j do not silently leave conformance out", (options) => {
  expect(() => algorithmClaims(gftp, options)).toThrow('such as { as: "gftp" }');
});

test("likely slips in a claim are named", () => {
  expect(() => describeAlgorithm(gftp, "gftp")).toThrow('such as { as: "gftp" }');
  expect(() => atMost(3, 2)).toThrow("a constant is Rational.of(3)");
  expect(() => runsOf(ftpThat(() => {}))).toThrow("is no reference algorithm");
  expect(() => expectationsOf(ftpThat(() => {}))).toThrow("is no reference algorithm");
});

test("assert throws for a vacuous claim, and for an erratum that stands", async () => {
  await expect(assert(someClaim("x", { witnesses: { rain: () => false } }), SMALL)).rejects.toThrow("never seen: rain");
  await expect(assert(someClaim("x", { expected: "refuted" }), SMALL)).rejects.toThrow("expected to be refuted");
});

test.each([
  [[], {}, "empty"],
  [[{ id: "x" }], {}, "expected a claim"],
  [[someClaim("x"), someClaim("x")], SMALL, "two claims have the id x"],
  [someClaim("x", { witness: { rain: () => false } }), SMALL, 'no use for "witness"'],
  [someClaim("x", { witnesses: () => false }), SMALL, "witnesses by name"],
  [someClaim("x"), { maxVertices: 3, graphs: ["C~"] }, "only one of them"],
  [someClaim("x"), { engine: "random" }, '"engine"'],
  [someClaim("x"), { profile: "fast" }, "profile"],
])("check refuses bad input %#", async (claims, options, message) => {
  const error = await check(claims, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});

describe("a corpus", () => {
  test("refutes where the engines would not look, keeps its file, and never gives a pass", async () => {
    const corpus = join(folderWith(), "new");
    await check(fewEdges(), { ...SMALL, corpus });
    const files = () => readdirSync(corpus).map((name) => [name, readFileSync(join(corpus, name), "utf8")]);
    const before = files();
    expect(before).toEqual([[expect.stringMatching(/^few-edges-\w{10}\.json$/), expect.any(String)]]);

    const [report] = await check(fewEdges(), { ...SMALL, maxVertices: 2, corpus });
    expect(report.evidence).toMatchObject([{ engine: "corpus", verdict: "refuted" }]);
    expect(files()).toEqual(before);
    expect((await check(someClaim("few-edges"), { engines: [], corpus }))[0].verdict).toBe("undecided");
  });

  test.each([
    ["{", "bad.json"],
    ['{ "version": 2, "claim": "x", "parameters": 1 }', "version"],
    ['{ "version": 1, "claim": "x", "parameters": 1 }', /bad.json.*holds none/],
  ])("with the file %s is refused", async (text, message) => {
    await expect(check(someClaim("x"), { corpus: folderWith({ "bad.json": text }) })).rejects.toThrow(message);
  });

  test("that cannot be written is refused before any claim runs", async () => {
    let calls = 0;
    const counting = someClaim("x", { holds: () => fact(++calls > 0, "it ran") });
    const corpus = join(folderWith({ a: "" }), "a", "corpus");
    await expect(check(counting, { ...SMALL, corpus })).rejects.toThrow(/cannot write to the corpus .* is no folder/);
    expect(calls).toBe(0);
  });

  test.runIf(process.platform === "linux")("that holds cases may be read only", async () => {
    // Root writes anywhere, but not past the longest path. This one leaves room for a short name alone.
    let corpus = folderWith();
    while (corpus.length < 4070) corpus = join(corpus, "a".repeat(Math.min(200, 4070 - corpus.length)));
    const found = folderWith();
    await check(someClaim("x", { holds: () => fact(false, "so") }), { ...SMALL, corpus: found });
    mkdirSync(corpus, { recursive: true });
    await expect(check(someClaim("x"), { ...SMALL, corpus })).rejects.toThrow("cannot write to the corpus");
    copyFileSync(join(found, readdirSync(found)[0]), join(corpus, "x.json"));
    expect((await check(someClaim("x"), { ...SMALL, corpus }))[0].evidence[0]).toMatchObject({
      engine: "corpus",
      cases: 1n,
    });
  });

  test("that is a file is refused", async () => {
    await expect(check(someClaim("x"), { corpus: join(folderWith({ a: "" }), "a") })).rejects.toThrow("cannot read");
  });
});

test("an atomic write replaces a file, follows a link, and leaves nothing behind when it fails", () => {
  const folder = folderWith({ real: "old" });
  symlinkSync(join(folder, "real"), join(folder, "link"));
  writeAtomically(join(folder, "link"), "new");
  expect(readFileSync(join(folder, "real"), "utf8")).toBe("new");
  expect(() => writeAtomically(join(folder, "real", "below"), "x")).toThrow(InputError);
  expect(() => writeAtomically(folder, "x")).toThrow(InputError);
  expect(readdirSync(folder)).toEqual(["link", "real"]);
});

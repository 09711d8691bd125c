import { EventEmitter } from "node:events";
import { join } from "node:path";
import { Writable } from "node:stream";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { invocationText } from "../../cli/invocation-text.ts";
import { runProcess } from "../../cli/run-process.ts";
import { algorithmClaims } from "../../spec/index.ts";
import { check, formatCounterexample } from "../../src/index.ts";
import { formatJunit } from "../../src/reports/junit.ts";
import { reportToJson } from "../../src/reports/reports-json.ts";
import { formatReports } from "../../src/reports/reports-text.ts";
import { loadModule } from "../../src/user-code/loading/load-module.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";
import { fewEdges, ftpIsOptimal, SMALL, someClaim } from "./fixtures.ts";

const odd = someClaim("odd", { statement: 'a <b> & "c" \x1b[2J', witnesses: { rain: () => false } });
const reports = await check(
  [someClaim("true"), odd, ftpIsOptimal, fewEdges("erratum", { expected: "refuted" })],
  SMALL,
);

test("a fault that refutes several claims is shown once, unless each is asked for", async () => {
  const faulty = await check(algorithmClaims({ name: "mine", start: () => () => 1 }).slice(0, 3), SMALL);
  const shown = (options) => formatReports(faulty, options).match(/must return true or false/g).length;
  expect([shown({}), shown({ verbose: true })]).toEqual([1, 3]);
  expect(formatReports(faulty)).toContain("\n  The same fault refutes consistency, upper-bound.\n");
});

test("the text has each scope once, errata in brief, and surprises in full", () => {
  expect(formatReports(reports, { replayCommand: () => "wmst replay it" })).toMatchInlineSnapshot(`
    "Scope: 3 graphs ≤ 3 vertices, weights {1,2}, assuming ignoresLabels
      true         test  exhausted  84 cases
      odd          test  vacuous    84 cases

    Not passed:
      ftp-optimal  test  refuted    by exhaustive

    Known to be false, so a passing run refutes them (give an id to see its counterexample):
      erratum      test  refuted    as expected

    odd (test) is vacuous: a <b> & "c" \\u{1b}[2J
      never seen: rain
      exhaustive: vacuous; 3 graphs ≤ 3 vertices, weights {1,2}, assuming ignoresLabels; 84 cases

    ftp-optimal (test) is refuted: ftp-optimal holds
      Instance: 3 vertices, 3 edges
        step  edge  ends  ŵ → w  ftp
        1     0     0–1   1 → 1  accepts
        2     1     0–2   1 → 1  rejects
        3     2     1–2   1 → 2  accepts
      OPT = 2, η = 1; an optimal tree: edges 0, 1
      First tree of ftp: edges 0, 2
      Options taken at ties: 0, 1 (0 is the default)
      Failed after step 3: FtP ≤ OPT
        left side 3, right side 2: 3 ≤ 2 is false
      Replay: wmst replay it

    4 claims: 1 exhausted, 1 vacuous, 1 refuted, 1 refuted as expected.
    A pass holds within its scope only.
    "
  `);
});

test("an engine that could not finish is shown beside a pass", () => {
  const evidence = [...reports[0].evidence, { engine: "symbolic", verdict: "undecided", reason: "out of budget" }];
  expect(formatReports([{ ...reports[0], evidence }])).toContain("+ symbolic undecided: out of budget");
  expect(formatReports([{ ...reports[0], evidence }, reports[3]])).toContain(
    "symbolic undecided: out of budget (true)",
  );
});

test("colour does not move the columns", () => {
  const coloured = formatReports(reports, { colour: true, columns: 60 });
  expect(coloured).toContain("\x1b[31mrefuted");
  expect(coloured.replaceAll("\x1b", "ESC").replace(/ESC\[\d+m/g, "")).toBe(formatReports(reports, { columns: 60 }));
});

test("runs in other orders are listed below the instance, and the failing step is marked", () => {
  const { counterexample } = reports[2];
  const [trace] = counterexample.traces;
  const traces = Array(5).fill({ algorithm: "other", steps: trace.steps.toReversed() });
  const text = formatCounterexample({ ...counterexample, traces, step: 1, tieBreaks: [1], parameters: [4] });
  expect(text).toMatch(
    /^Parameters: \[4\]\n[\s\S]*\n +1 .*← fails here\n[\s\S]*In the order 2, 1, 0, other accepts[\s\S]*1 more run/,
  );
});

test("the JUnit report is XML, whatever a statement holds", () => {
  const seen = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) =>
    seen.push(attributes.message ? `${name} ${attributes.message}` : name),
  );
  parser.write(formatJunit(reports, new Map())).close();
  expect(seen.filter((name) => !name.startsWith("test"))).toEqual([
    "system-out",
    'error vacuous: a <b> & "c" \\u{1b}[2J',
    "failure refuted: ftp-optimal holds",
    "system-out",
  ]);
});

test("a count past 2^53 is a number, with its digits beside it", () => {
  const { evidence } = reportToJson({ ...reports[0], evidence: [{ cases: 2n ** 60n + 1n }] });
  expect(evidence).toEqual([{ cases: 2 ** 60, exactCases: "1152921504606846977" }]);
});

test.each([
  ["/usr/bin/wmst", {}, "wmst"],
  ["/app/node_modules/.bin/wmst", {}, "npx wmst"],
  ["/app/dist/cli/main.js", {}, "node dist/cli/main.js"],
  ["/it's here/cli/main.ts", {}, "npx tsx '/it'\\''s here/cli/main.ts'"],
])("a program started as %s is started again", (script, environment, text) => {
  expect(invocationText(script, environment, "/app")).toBe(text);
});

/** A process that prints its version, and whose standard output fails with the code. */
function hostWith(code) {
  const ended = { errors: "" };
  const host = Object.assign(new EventEmitter(), {
    argv: ["node", "wmst", "--version"],
    env: {},
    cwd: () => "/",
    exit: (exitStatus) => Object.assign(ended, { status: exitStatus }),
    stdout: new Writable({ write: (_, __, done) => done(code && Object.assign(new Error("lost"), { code })) }),
    stderr: new Writable({
      write: (text, _, done) => done(void Object.assign(ended, { errors: ended.errors + text })),
    }),
  });
  return { host, ended };
}

test.each([
  [undefined, 0, ""],
  ["EPIPE", 0, ""],
  ["ENOSPC", 2, "error: cannot write to standard output: lost\n"],
])("when writing the result meets %s, the exit status is %i", async (code, status, message) => {
  const { host, ended } = hostWith(code);
  await runProcess(host);
  expect(ended).toEqual({ status, errors: message });
});

test("an exception that nothing catches is blamed on the code that threw it", async () => {
  const { exports } = await loadModule(join(folderWith({ "late.js": 'export default new Error("late")' }), "late.js"));
  const { host, ended } = hostWith();
  await runProcess(host);
  host.emit("uncaughtException", exports.default);
  expect(ended).toEqual({ status: 1, errors: "error: your code threw from a timer or a promise: late (late.js:1)\n" });
  host.emit("uncaughtException", new Error("ours"));
  expect(ended).toEqual({ status: 3, errors: expect.stringContaining("internal error: Error: ours") });
});

test("an internal error is neither a pass nor a refutation", async () => {
  const out = () => {
    throw new Error("a bug");
  };
  expect(await runCli(["list"], { out })).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("internal error: Error: a bug"),
  });
});

test("every command's help has an example", async () => {
  const commands = [...(await runCli(["--help"])).stdout.matchAll(/^ {2}([a-z-]+) \[options\]/gm)].map(
    ([, name]) => name,
  );
  expect(commands).toContain("verify");
  for (const name of commands)
    expect((await runCli([name, "--help"])).stdout).toMatch(new RegExp(`Examples?:.*wmst ${name}`, "s"));
});

import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { sealed } from "../../../src/engines/certificates/certificate-format.ts";
import { digest } from "../../../src/support/digest.ts";
import { runCli } from "../../helpers/run-cli.ts";

const scratch = () => mkdtempSync(join(tmpdir(), "wmst-proofs-"));
const SMALL = ["--engine", "symbolic", "--max-vertices", "3", "--no-parallel-edges", "--jobs", "1"];
const IDS = ["gftp-upper-bound", "gftp-cycle-order", "gftp-random-order-tight", "gftp-random-order-lower"];

const original = scratch();
await runCli(["verify", ...IDS, "erratum-open-range", ...SMALL, "--certificates", original]);

const readJson = (folder, file) => JSON.parse(readFileSync(join(folder, file), "utf8"));

async function checkProof(folder, ...flags) {
  const { status, stdout, stderr } = await runCli(["check-proof", folder, "--json", "--jobs", "1", ...flags]);
  return { status, stderr, claims: stdout && JSON.parse(stdout).claims };
}

/** Changes a copy as a forger would, who takes care that every digest fits. */
function forged(change) {
  const folder = scratch();
  cpSync(original, folder, { recursive: true });
  const manifest = readJson(folder, "manifest.json");
  const [group] = manifest.groups;
  const triangle = group.files.at(-1);
  const proof = readJson(folder, triangle.file);
  change({ manifest, group, triangle, proof });
  writeFileSync(join(folder, triangle.file), JSON.stringify(proof));
  triangle.sha256 = digest(JSON.stringify(proof));
  writeFileSync(join(folder, "manifest.json"), JSON.stringify(sealed(manifest.job, manifest.groups)));
  return { folder, triangle: join(folder, triangle.file) };
}

async function expectRejected(folder, reason) {
  const { status, claims } = await checkProof(folder);
  expect(status).toBe(3);
  expect(claims[0].verdict).toBe("undecided");
  expect(claims[0].evidence[0].reason).toMatch(reason);
}

test("certificates of the proved claims are accepted, also when written out anew", async () => {
  for (const folder of [original, forged(() => {}).folder]) {
    const { status, claims } = await checkProof(folder);
    expect(status).toBe(0);
    expect(claims.map(({ id, verdict }) => [id, verdict])).toEqual(IDS.map((id) => [id, "proved"]));
  }
});

test("a script is told which claims had no certificate, and --strict fails on them", async () => {
  const told = async (folder, ...flags) => {
    const { status, stdout } = await runCli(["check-proof", folder, "--json", "--jobs", "1", ...flags]);
    return [status, JSON.parse(stdout).uncertified];
  };
  expect(await told(original)).toEqual([0, ["erratum-open-range"]]);
  expect(await told(original, "--strict")).toEqual([3, ["erratum-open-range"]]);
  const folder = scratch();
  await runCli(["verify", "gftp-upper-bound", ...SMALL, "--certificates", folder]);
  expect(await told(folder, "--strict")).toEqual([0, []]);
  await runCli(["verify", "erratum-open-range", ...SMALL, "--certificates", folder]);
  expect(await told(folder)).toEqual([3, ["erratum-open-range"]]);
});

test("the claims that were asked for and have no certificate are named", async () => {
  const note = "note: not checked, for want of a certificate: ";
  expect((await checkProof(original)).stderr).toBe(`${note}erratum-open-range\n`);
  const { folder } = forged(({ manifest }) => manifest.groups.pop());
  expect((await checkProof(folder)).stderr).toBe(`${note}gftp-random-order-lower, erratum-open-range\n`);

  await runCli(["verify", "--algorithm", "ftp", "--as", "gftp", ...SMALL, "--certificates", folder]);
  expect((await checkProof(folder)).stderr).toContain(`${note}conformance,`);
}, 120_000);

test("stored certificates of version 1 are accepted", async () => {
  const { status, claims } = await checkProof(join(import.meta.dirname, "version-1"));
  expect([status, claims.length]).toEqual([0, IDS.length]);
});

test("a long proof is stored compressed, and is rejected once it is cut short", async () => {
  const folder = scratch();
  await runCli(["verify", "gftp-upper-bound", "--engine", "symbolic", "--graph", "C~", "--certificates", folder]);
  const path = join(folder, readJson(folder, "manifest.json").groups[0].files[0].file);
  const bytes = readFileSync(path);
  expect(JSON.parse(String(gunzipSync(bytes)))).toMatchObject({ version: 1, claims: ["gftp-upper-bound"] });
  expect(await checkProof(folder)).toMatchObject({ status: 0, claims: [{ verdict: "proved" }] });
  writeFileSync(path, bytes.subarray(0, -9));
  await expectRejected(folder, /cannot be unpacked/);
});

describe("check-proof rejects", () => {
  const split = (proof) => proof.units[0].lemmas.find(([, , [kind]]) => kind === "options")[2];

  test.each([
    ["a changed coefficient", /contradiction/, ({ proof }) => split(proof)[2][0][2].splice(0, 1, 77)],
    ["a dropped branch", /has 2 branches/, ({ proof }) => split(proof)[2].pop()],
    ["a missing graph", /on Bw: the manifest lists no proof/, ({ group }) => group.files.pop()],
    ["a wider scope", /lists no proof/, ({ manifest }) => Object.assign(manifest.job.scope, { maxVertices: 4 })],
    ["another claim's file", /is about ftp-upper-bound/, ({ proof }) => proof.claims.splice(0, 1, "ftp-upper-bound")],
    ["another graph's file", /another graph/, ({ proof }) => Object.assign(proof.units[0], { region: "BW" })],
    ["an unknown version", /has version 2/, ({ proof }) => Object.assign(proof, { version: 2 })],
    ["a malformed proof", /not part of a certificate/, ({ proof }) => proof.units[0].lemmas.push("trust me")],
    [
      "a proof passed off as another claim's",
      /not cover|not closed/,
      ({ manifest, group, proof }) => {
        manifest.job.scope = { graphs: ["Bw"] };
        for (const { claims } of [group, proof]) claims[0] = "gftp-cost-bound";
      },
    ],
  ])("%s", (_, reason, change) => expectRejected(forged(change).folder, reason));

  test("a missing file, and a damaged one", async () => {
    const { folder, triangle } = forged(() => {});
    writeFileSync(triangle, readFileSync(triangle, "utf8").slice(0, -9));
    await expectRejected(folder, /was changed after it was written/);
    rmSync(triangle);
    await expectRejected(folder, /is missing/);
  });

  test("a manifest that is missing, damaged or edited", async () => {
    const { folder } = forged(() => {});
    const manifest = readJson(folder, "manifest.json");
    for (const [text, message] of [
      ["{", "is not JSON"],
      [JSON.stringify({ ...manifest, groups: manifest.groups.slice(1) }), "was changed"],
      [JSON.stringify(sealed({}, manifest.groups)), "does not say in a known way"],
    ]) {
      writeFileSync(join(folder, "manifest.json"), text);
      expect(await checkProof(folder)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    }
    expect((await checkProof(scratch())).stderr).toContain("manifest.json is missing");
  });

  test("a folder in which nothing was proved", async () => {
    const folder = scratch();
    await runCli(["verify", "erratum-open-range", ...SMALL, "--certificates", folder]);
    expect(await checkProof(folder)).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("no claim was proved"),
    });
  });

  test("to run a command, or a module that came with the certificates", async () => {
    for (const algorithm of ["exec:true", undefined]) {
      const { folder } = forged(() => {});
      const { job, groups } = readJson(folder, "manifest.json");
      const source = { algorithm: algorithm ?? join(folder, "brought.mjs") };
      writeFileSync(join(folder, "manifest.json"), JSON.stringify(sealed({ ...job, source }, groups)));
      expect(await checkProof(folder)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("only if you name it"),
      });
    }
  });
});

test("a user's algorithm is checked again, and rejected once it has changed", async () => {
  const [folder, file] = [scratch(), join(scratch(), "mine.mjs")];
  const write = (ranking) =>
    writeFileSync(
      file,
      `export default { name: "mine", start({ n, edges }, predicted) {
        const tree = [...edges.keys()].sort((a, b) => ${ranking}).slice(0, n - 1);
        return (edge) => tree.includes(edge);
      } };`,
    );
  write("predicted[a].cmp(predicted[b])");
  expect(
    (await runCli(["verify", "upper-bound", "--algorithm", file, ...SMALL, "--certificates", folder])).status,
  ).toBe(0);
  expect(await checkProof(folder)).toMatchObject({ status: 0, stderr: expect.stringContaining("note: running") });
  write("predicted[b].cmp(predicted[a])");
  await expectRejected(folder, /the algorithm has changed/);
});

test("a user's algorithm is accepted on more runs than its guard repeats", async () => {
  const [folder, file] = [scratch(), join(import.meta.dirname, "../../zoo/correct/prim.ts")];
  const words = ["verify", "conformance", "--algorithm", file, "--as", "gftp", ...SMALL, "--certificates", folder];
  expect((await runCli(words)).status).toBe(0);
  expect(await checkProof(folder)).toMatchObject({ status: 0, claims: [{ verdict: "proved" }] });
}, 120_000);

test("new certificates replace the old ones, and leave other files alone", async () => {
  const { folder } = forged(() => {});
  writeFileSync(join(folder, "notes.json"), "mine");
  await runCli(["verify", "eta-lipschitz", ...SMALL, "--certificates", folder]);
  expect(new Set(readdirSync(folder).map((file) => file.split(".")[0]))).toEqual(
    new Set(["eta-lipschitz", "manifest", "notes"]),
  );
});

test("new SMT-LIB scripts replace the old ones, and leave other files alone", async () => {
  const folder = scratch();
  await runCli(["verify", "eta-lipschitz", ...SMALL, "--smtlib", folder]);
  writeFileSync(join(folder, "eta-lipschitz", "999999.unsat.smt2"), "; mine");
  await runCli(["verify", "gftp-cycle-order", ...SMALL, "--smtlib", folder]);
  expect(readdirSync(join(folder, "eta-lipschitz"))).toEqual(["999999.unsat.smt2"]);
  expect(readdirSync(join(folder, "gftp-cycle-order"))).toContain("000001.unsat.smt2");
});

test("SMT-LIB scripts say which answer to expect, and define each maximum", async () => {
  const folder = scratch();
  await runCli([
    "verify",
    "eta-lipschitz",
    "erratum-theorem9-counter",
    "gftp-cycle-order",
    ...SMALL,
    "--smtlib",
    folder,
  ]);
  const scripts = (id) => readdirSync(join(folder, id)).map((file) => readFileSync(join(folder, id, file), "utf8"));
  expect(scripts("erratum-theorem9-counter").at(-1)).toContain("(set-info :status sat)");
  expect(scripts("gftp-cycle-order")[0]).toContain("(set-info :status unsat)");
  expect(scripts("eta-lipschitz")[0]).toMatch(
    /\(declare-const (max\d+) Real\)\n\(assert \(and \(>= \1 .*\n\(assert \(or \(= \1 /,
  );
});

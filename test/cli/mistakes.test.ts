import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { obstacleToWriting } from "../../src/support/obstacle-to-writing.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";

const FILES = ["link", "mine.js", "roads.csv"];

function scratch() {
  const folder = folderWith({ "roads.csv": "a,b,1,2\n", "mine.js": "" });
  symlinkSync(join(folder, "nowhere"), join(folder, "link"));
  return folder;
}

/** "@" stands for a folder with those files, which must stay as it is. */
async function refusal(line) {
  const folder = scratch();
  const { status, stdout, stderr } = await runCli(line.split(" ").map((word) => word.replace("@", folder)));
  expect([status, stdout, readdirSync(folder)]).toEqual([2, "", FILES]);
  return stderr.replaceAll(folder, "@");
}

const WRITERS = {
  verify: "html junit corpus checkpoint certificates smtlib",
  "diff ftp gftp": "html junit corpus checkpoint",
  "hunt gftp<=ftp": "html corpus",
  "merge 1.json": "junit corpus",
  "run @/roads.csv": "html",
  "sweep @/roads.csv": "html csv svg",
  "draw @/roads.csv": "output",
  "generate book": "output",
};

test.each(Object.entries(WRITERS))("%s refuses a path that cannot be written before it starts", async (line, flags) => {
  for (const flag of flags.split(" ")) {
    expect(await refusal(`${line} --${flag} @/mine.js/out`)).toBe(
      `error: --${flag} cannot write @/mine.js/out: @/mine.js is no folder; choose another path, or remove it\n`,
    );
  }
});

test.each(Object.entries(WRITERS))('%s never writes to a path called "-"', async (line, flags) => {
  for (const flag of flags.split(" ").filter((name) => name !== "output")) {
    const isFolder = ["corpus", "checkpoint", "certificates", "smtlib"].includes(flag);
    expect(await refusal(`${line} --json --${flag} -`)).toContain(
      isFolder ? `--${flag} writes a folder` : `--json and --${flag} would both write to standard output`,
    );
  }
});

test.each([
  ["verify --graph K2 --engine random --samples 1 ftp-upper-bound --junit", /^<\?xml.*<\/testsuites>\n$/s],
  ["diff ftp ftp --graph K2 --engine random --samples 1 --html", /^<!doctype html>.*<\/html>\n$/s],
  ["hunt opt<0 --max-vertices 2 --profile quick --html", /^<!doctype html>.*<\/html>\n$/s],
  ["run @/roads.csv --algorithm ftp --html", /^<!doctype html>.*<\/html>\n$/s],
])("%s - prints the file, and nothing else", async (line, whole) => {
  const { stdout } = await runCli([...line.replace("@", scratch()).split(" "), "-"]);
  expect(stdout).toMatch(whole);
  expect(existsSync("-")).toBe(false);
});

test.each([
  ["verify --html - --junit -", "--junit and --html would both write to standard output"],
  ["verify --html @", "it is a folder; add a file's name"],
  ["verify --html @/new/", "it is a folder; add a file's name"],
  ["verify --corpus @/mine.js", "it is no folder"],
  ["verify --junit @/link/a.xml", "@/link is no folder"],
  [`verify --junit @/${"x".repeat(300)}`, "(name too long); choose another path"],
  ["verify --html @/a --junit @/./a", "would both write"],
  ["verify --html @/a --certificates @/a/proofs", "would both write"],
  ["verify --algorithm @/mine.js --html @/mine.js", "would overwrite @/mine.js"],
  ["verify --spec @/mine.js --junit @/mine.js", "would overwrite @/mine.js"],
  ["run @/road.csv", "did you mean @/roads.csv?"],
  ["run @/roads", "did you mean @/roads.csv?"],
  ["run @/data/roads.csv", "there is no folder @/data either"],
  ["run no-such-graph.csv", `which starts from ${process.cwd()}`],
  ["check-proof @", "give the folder that `wmst verify --certificates DIR` wrote"],
  ["verify --graphs K4", "for one graph, write --graph K4"],
  ["verify --weights a", "give a list such as 1..3"],
  ["replay @/roads.csv", "for an instance, use wmst run"],
  ["merge @/roads.csv", "run that shard again"],
  ["run @/roads.csv --algorithm @/mine.ts", "did you mean @/mine.js?"],
  ["diff ftp", "Usage: wmst diff [options] <old> <new>\n  old  a built-in name"],
  ["hunt gftp <= ftp", "a conjecture, in quotes"],
  ["worst ftp", "Usage: wmst worst --algorithm <algorithm>"],
  ["generate", "kind  book, "],
])("%s names the cure", async (line, cure) => {
  expect(await refusal(line)).toContain(cure);
});

test("new folders, old files and devices can be written, and trying leaves nothing behind", () => {
  const folder = scratch();
  for (const path of [join(folder, "a/b/c"), join(folder, "mine.js"), join(folder, "link"), "/dev/null"]) {
    expect(obstacleToWriting(path, "file")).toBeUndefined();
  }
  expect(obstacleToWriting(folder, "folder")).toBeUndefined();
  expect(readdirSync(folder)).toEqual(FILES);
});

// Follows each page as a reader would, in a project of its own. What a block is depends on its language and place:
// - after "Save this as `name`:", a file, which a later command or file must name;
// - after a link into examples/ and a colon, a copy of that file, and it must be exact;
// - `sh`: commands, which exit with 0 unless they end in "# exits N";
// - `text` or `json` after commands: what the last one printed. In `text`, "…" stands for anything;
// - any other `js`: a program that must run.
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, normalize } from "node:path";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../helpers/folder-with.ts";
import { parsePage } from "../helpers/markdown.ts";
import { project, ROOT } from "../helpers/project.ts";

/** The page, how the block starts, and why it is not run here. */
const NOT_RUN = [
  ["README.md", "npm ci", "it would run the tests within the tests; .ci/run has these commands"],
  ["docs/architecture.md", "cli/", "a diagram"],
  ["docs/guides/ci.md", "on: [push", "it needs GitHub Actions"],
  ["docs/guides/long-runs.md", "on: [push", "it needs GitHub Actions"],
  ["docs/guides/long-runs.md", "#!/bin/sh\n#SBATCH", "it needs Slurm"],
  ["docs/guides/long-runs.md", "array=$(sbatch", "it needs Slurm"],
  ["docs/findings/coq.md", "sudo apt-get", "it needs root; .ci/run installs these packages"],
  ["docs/findings/coq.md", "wmst verify", "it compiles all the proofs; coq.test.ts runs that engine"],
  ["docs/findings/coq.md", "cd coq", "it compiles all the proofs"],
];

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const paths = ["", "docs", "docs/guides", "docs/findings"].flatMap((folder) =>
  readdirSync(join(ROOT, folder)).map((name) => join(folder, name)),
);
const pages = new Map(paths.filter((path) => path.endsWith(".md")).map((path) => [path, parsePage(read(path))]));

const isExcusedBy = (path, block, [page, start]) => page === path && block.text.startsWith(start);
const savedName = ({ lead }) => /Save\s+this\s+as\s+\[?`([^`]+)`/.exec(lead)?.[1];
const quotedExample = ({ lead, language }) =>
  language === "text" ? undefined : /\]\(((?:\.\.\/)?examples\/[^)]+\.(?:js|ts|sbatch))\)[^.]*:$/.exec(lead)?.[1];

function isShownIn(printed, quote) {
  const pieces = quote.split(/…\n?/).map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${pieces.join("[^]*?")}$`, "m").test(printed);
}

function follow(path, blocks) {
  const { cwd, shell } = project();
  cpSync(join(ROOT, "docs/examples"), join(cwd, "docs/examples"), { recursive: true });
  const run = (command) => {
    const result = shell(command, []);
    const status = Number(/# exits (\d)$/.exec(command)?.[1] ?? 0);
    expect.soft(result.status, `${command}\n${result.stdout}${result.stderr}`).toBe(status);
    return result;
  };

  let last = null;
  for (const [index, block] of blocks.entries()) {
    const { language, text } = block;
    const [name, example, previous] = [savedName(block), quotedExample(block), last];
    if (language !== "text") last = null;
    if (example) expect.soft(`${text}\n`, example).toBe(read(join(dirname(path), example)));
    if (NOT_RUN.some((excuse) => isExcusedBy(path, block, excuse))) continue;

    if (name || example) {
      if (name) writeFiles(cwd, { [name]: `${text}\n` });
      const later = blocks.slice(index + 1).map((each) => each.text);
      expect.soft(later.join("\n"), "a file is never used").toContain(basename(name ?? example));
    } else if (language === "sh") {
      for (const command of text.split(/(?<![\\|])\n/)) last = run(command);
    } else if (language === "text" && previous) {
      const printed = previous.stdout + previous.stderr;
      expect.soft(isShownIn(printed, text), `The page shows\n${text}\n\nThe command printed\n${printed}`).toBe(true);
    } else if (language === "json" && previous) {
      expect.soft(JSON.parse(text)).toEqual(JSON.parse(previous.stdout));
    } else if (language === "js") {
      writeFiles(cwd, { "snippet.js": text });
      last = run("node snippet.js");
    } else {
      expect.soft(text, "a block is neither run nor listed in NOT_RUN").toBeUndefined();
    }
  }
}

describe.each([...pages])("%s", (path, { blocks, links }) => {
  if (blocks.length > 0) test("has examples that end and print as it says", () => follow(path, blocks));

  test("has links that lead somewhere", () => {
    const broken = links.filter((link) => {
      if (/^https?:/.test(link)) return false;
      const [file, anchor] = decodeURI(link).split("#");
      const target = file ? normalize(join(dirname(path), file)) : path;
      return anchor ? !pages.get(target)?.anchors.includes(anchor) : !existsSync(join(ROOT, target));
    });
    expect(broken).toEqual([]);
  });
});

test("the README links to every page", () => {
  const linked = ["README.md", ...pages.get("README.md").links];
  expect([...pages.keys()].filter((path) => !linked.includes(path))).toEqual([]);
});

test.each(NOT_RUN)("%s has one block that starts with %j, and is not run: %s", (...excuse) => {
  const [path] = excuse;
  expect(pages.get(path).blocks.filter((block) => isExcusedBy(path, block, excuse))).toHaveLength(1);
});

test.each([
  ["b c", true],
  ["a\n…\nd", true],
  ["b …", true],
  ["b", false],
  ["d\n…\na", false],
  ["b.c", false],
])("a quote %j of whole lines in their order is found: %s", (quote, isFound) => {
  expect(isShownIn("a\nb c\nd\n", quote)).toBe(isFound);
});

// Follows each page as a reader would, in a project of its own. What a block is depends on its language and place:
// - after "Save this as `name`:", a file, which a later command or file must name;
// - after a link into examples/ and a colon, a copy of that file, and it must be exact;
// - `sh`: commands, which exit with 0 unless they end in "# exits N";
// - `text` or `json` after commands: what the last one printed. In `text`, "…" stands for anything;
// - `yaml`: a GitHub workflow, whose wmst steps must pass in the quick profile;
// - any other `js`: a program that must run.
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, normalize } from "node:path";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../helpers/folder-with.ts";
import { parsePage } from "../helpers/markdown.ts";
import { folderBesideClone, project, ROOT } from "../helpers/project.ts";

/** The page, how the block starts, and why it is not run here. */
const NOT_RUN = [
  ["README.md", "npm ci", "it would run the tests within the tests"],
  ["docs/architecture.md", "cli/", "a diagram"],
];

/** Runs a job at once: each task of its array in turn, or the command that it wraps. */
const SBATCH = `#!/bin/sh
set -e
while :; do
  case $1 in
    --parsable | --dependency=afterany:7) shift ;;
    --output) output=$2; shift 2 ;;
    --wrap) exec sh -c "$2" >"$output" ;;
    *) break ;;
  esac
done
for task in $(seq $(sed -n 's/^#SBATCH --array=//p' "$1" | tr - ' ')); do
  SLURM_ARRAY_TASK_ID=$task SLURM_CPUS_PER_TASK=1 sh "$@"
done
echo 7
`;

/** The real npx takes longer to start than most examples take to run. A page that installs wmst gets the real one. */
const STAND_INS = { "node_modules/.bin/npx": '#!/bin/sh\nexec "$@"', "node_modules/.bin/sbatch": SBATCH };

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

function projectFor(path, blocks) {
  if (blocks.some(({ text }) => text.includes("npm install"))) return folderBesideClone();
  const { cwd, shell } = project(STAND_INS);
  for (const program of Object.keys(STAND_INS)) chmodSync(join(cwd, program), 0o755);
  // A guide must work in the reader's own project. The other pages run in the clone.
  if (!path.startsWith("docs/guides/")) {
    cpSync(join(ROOT, "docs/examples"), join(cwd, "docs/examples"), { recursive: true });
  }
  return { cwd, shell };
}

function follow(path, blocks) {
  const { cwd, shell } = projectFor(path, blocks);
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
      for (const command of text.split(/(?<![\\|&])\n/)) last = run(command);
    } else if (language === "yaml") {
      const steps = Array.from(text.matchAll(/- run: (?!npm ci$)(.*)/gm), ([, command]) => command);
      expect.soft(steps, "a workflow runs nothing").not.toEqual([]);
      run("git update-ref refs/remotes/origin/main main");
      for (const step of steps) run(`${step} --profile quick`);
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

test("CI runs the README's first commands", () => {
  const [{ text }] = pages.get("README.md").blocks;
  const commands = text.split(/\n| && /).map((command) => command.replace(/ +#.*/, ""));
  expect(read(".ci/run").split("\n")).toEqual(expect.arrayContaining(commands));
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

import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";

const root = join(import.meta.dirname, "..");

/** Lowest first. */
const TOP_FOLDERS = ["src", "generators", "spec", "cli"];
const SRC_FOLDERS = ["support", "problem", "claims", "engines", "user-code", "formats", "runner", "search", "reports"];
const LAYERS = [...SRC_FOLDERS.map((folder) => `src/${folder}/`), "src/index.ts", "generators/", "spec/", "cli/"];

/** Each source file with each file that it imports, types included, by their paths from the root. */
const imports = TOP_FOLDERS.flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => /\.[cm]?ts$/.test(file))
    .flatMap((file) => {
      const from = posix.join(folder, file.replaceAll("\\", "/"));
      const specifiers = readFileSync(join(root, from), "utf8").matchAll(/(?:from |import |import\(\s*)"(\.[^"]+)"/g);
      return Array.from(specifiers, ([, to]) => [from, posix.join(posix.dirname(from), to)]);
    }),
);

/** The two entries of one folder that hold the two files. A cycle between files is also one between such entries. */
function siblings([from, to]) {
  const [first, second] = [from.split("/"), to.split("/")];
  const depth = first.findIndex((name, index) => name !== second[index]) + 1;
  return [first.slice(0, depth).join("/"), second.slice(0, depth).join("/")];
}

function reachedFrom(start, edges) {
  const reached = new Set(edges.filter(([from]) => from === start).map(([, to]) => to));
  for (const entry of reached) for (const [from, to] of edges) if (from === entry) reached.add(to);
  return reached;
}

/** The imports that lie on a cycle between files or folders. */
function onCycles(pairs) {
  const edges = [...new Map(pairs.map(siblings).map((edge) => [edge.join(), edge])).values()];
  const reached = new Map(edges.map(([from]) => [from, undefined]));
  for (const from of reached.keys()) reached.set(from, reachedFrom(from, edges));
  return pairs.filter((pair) => reached.get(siblings(pair)[1])?.has(siblings(pair)[0]));
}

test("src holds the nine layers and the entry point", () => {
  expect(readdirSync(join(root, "src")).sort()).toEqual([...SRC_FOLDERS, "index.ts"].sort());
});

test("no layer imports a higher one", () => {
  const layer = (path) => LAYERS.findIndex((prefix) => path.startsWith(prefix));
  expect(imports.length).toBeGreaterThan(1000);
  expect(imports.filter(([from, to]) => layer(to) > layer(from) || layer(to) < 0)).toEqual([]);
});

test("no files, and no folders at any depth, import each other in a circle", () => {
  expect(onCycles(imports)).toEqual([]);
});

test("a circle between folders is found even where no file is in one", () => {
  const circle = [
    ["src/a/x.ts", "src/b/y.ts"],
    ["src/b/z.ts", "src/a/w.ts"],
  ];
  expect(onCycles([...circle, ["src/a/x.ts", "src/c.ts"]])).toEqual(circle);
});

test("the kernel reaches no solver, and none of the prover's reasoning", () => {
  const reached = reachedFrom("src/engines/certificates/kernel/check-region.ts", imports);
  expect(reached.size).toBeGreaterThan(10);
  expect([...reached].filter((file) => /solver|engines.symbolic|explorer|facts/.test(file))).toEqual([]);
});

import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { connectedGraphs, parseGraph6, toGraph6 } from "../../generators/index.ts";

const nauty = (tool, flags, input = "") => execFileSync(`nauty-${tool}`, ["-q", ...flags], { input, encoding: "utf8" });
/** nauty's own canonical labelling decides which graphs are the same. */
const classes = (lines) => nauty("labelg", ["-g"], lines).trim().split("\n").sort();
const asLines = (graphs) => graphs.map((graph) => `${toGraph6(graph)}\n`).join("");

test.each([2, 3, 4, 5, 6, 7, 8])("the connected graphs on %d vertices are those of geng", (n) => {
  expect(classes(asLines(connectedGraphs(n)))).toEqual(classes(nauty("geng", ["-c", `${n}`])));
});

test("so are those on 9 vertices with up to 11 edges", () => {
  expect(classes(asLines(connectedGraphs(9, 11)))).toEqual(classes(nauty("geng", ["-c", "9", "0:11"])));
});

test.each([7, 70])("graph6 on %d vertices means the edges that nauty lists", (n) => {
  const line = nauty("genrang", ["-g", "-S1", `${n}`, "1"]);
  const [vertices, , ...ends] = nauty("listg", ["-e"], line).trim().split(/\s+/).map(Number);
  const graph = parseGraph6(line);
  expect([graph.n, graph.edges.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]).flat()]).toEqual([vertices, ends]);
  expect(asLines([graph])).toBe(line);
});

// Where the count of vertices is a power of two, sparse6 has a special rule for its padding.
test.each([2, 3, 4, 7, 8, 16, 17, 70])("sparse6 on %d vertices means the same graph as graph6", (n) => {
  const sparse = nauty("genrang", ["-s", "-S1", `-P1/${Math.ceil(n / 2) + 1}`, `${n}`, "200"]);
  expect(asLines(sparse.trim().split("\n").map(parseGraph6))).toBe(nauty("copyg", ["-g"], sparse));
});

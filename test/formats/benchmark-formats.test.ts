import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { edgesOf, read, refusalOf } from "./support.ts";

const PERFECT = { noise: 0 };
const EDGES = ["1 2 5 5", "2 3 7.5 7.5", "1 3 6 6"];
const lines = (prefix, suffix = "") =>
  ["1 2 5", "2 3 7.5", "1 3 6"].map((row) => `${prefix}${row}${suffix}\n`).join("");

const DIMACS = `c roads\nc\np sp 3 3\n${lines("a ")}`;
const STP = `33D32945 STP File, STP Format Version 1.0
Section Comment
Name "E 1 2 3"
End

SECTION Graph
Nodes 3
Edges 3
${lines("E ")}End

SECTION Terminals
Terminals 1
T 1
END
EOF
`;
const MATRIX = `%%MatrixMarket matrix coordinate real general\n% roads\n3 3 3\n${lines("")}`;
const TNTP = `<NUMBER OF ZONES> 1
<NUMBER OF NODES> 3\t\t
<NUMBER OF LINKS> 3
<ORIGINAL HEADER>~ \tInit node \tTerm node \t;
<END OF METADATA>

~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\t;
\t1\t2\t900\t5\t2\t;
\t2\t3\t800\t7.5\t3\t;
~ a remark
\t1\t3\t700\t6\t4;
`;

test.each(
  Object.entries({
    DIMACS,
    "DIMACS with undirected edges": `p edge 3 3\nn 1 4\n${lines("e ")}`,
    "DIMACS with costs": `p min 3 3\nn 1 4\n${lines("a ").replace(/[\d.]+$/gm, "0 9 $&")}`,
    "DIMACS with padded numbers": DIMACS.replace("a 1 3", "a  01\t3"),
    SteinLib: STP,
    "SteinLib with arcs": STP.replace("Edges", "Arcs").replace(/^E /gm, "A "),
    PACE: STP.slice(STP.indexOf("SECTION Graph")),
    "Matrix Market": MATRIX,
    "Matrix Market with one percent sign": MATRIX.slice(1),
    TNTP,
    "TNTP with the old names": TNTP.replace(
      /^~\t.*/m,
      "~ \tInit node \tTerm node \tCapacity \tLength (ft)\tFree Flow Time \t;",
    ),
    "TNTP without a header": TNTP.replace(/^~\t.*/m, ""),
    "TNTP's flows": `<NUMBER OF NODES> -1\n<END OF METADATA>\n~ Tail Head : Volume Cost ;\n${lines("", " ;").replace(/ ([\d.]+) ;/g, " : 9 $1 ;")}`,
    gzip: gzipSync(DIMACS),
  }),
)("%s is read", async (_, input) => {
  expect(await edgesOf(input, PERFECT)).toEqual(EDGES);
});

test("a full matrix comes column by column, and a zero in it is no edge", async () => {
  const array = (symmetry, entries) =>
    `%%MatrixMarket matrix array real ${symmetry}\n3 3\n${entries.replaceAll(" ", "\n")}`;
  expect(await edgesOf(array("symmetric", "0 5 0.0e+00 0 7 0"), PERFECT)).toEqual(["2 1 5 5", "3 2 7 7"]);
  expect(await edgesOf(array("general", "0 5 0 5 0 7 0 8 0"), PERFECT)).toEqual(["2 1 5 5", "3 2 7 7", "2 3 8 8"]);
  expect(await refusalOf(array("general", "0 5 0 5"), PERFECT)).toMatch(
    /^line 2: this declares 9 entries, but the file has 4/,
  );
});

test("a matrix without its banner is known by its name", async () => {
  expect(await edgesOf(`3 3 3\n${lines("")}`, { ...PERFECT, name: "roads.mtx.gz" })).toEqual(EDGES);
});

test("a table that only starts like DIMACS stays a table", async () => {
  expect(await edgesOf("c p 1 2\np q 3 4\n")).toEqual(["c p 1 2", "p q 3 4"]);
});

test("flags pick columns by name, or by their number on the line, which a note shows", async () => {
  const edges = ["1 2 2 5", "2 3 3 7.5", "1 3 4 6"];
  expect(await edgesOf(TNTP, { columns: { predicted: "Free Flow Time", actual: "length" } })).toEqual(edges);
  const numbers = { columns: { predicted: "5", actual: "4" } };
  expect(await edgesOf(TNTP, numbers)).toEqual(edges);
  expect((await read(TNTP, numbers)).notes).toEqual([
    expect.stringMatching(
      /predicted \(5, "free_flow_time"\), actual \(4, "length"\).*line 8, is "1"–"2" with predicted 2, actual 5/,
    ),
  ]);
  expect(await edgesOf(DIMACS, { columns: { u: "2", v: "3", predicted: "4", actual: "4" } })).toEqual(EDGES);
  expect((await read(TNTP, PERFECT)).notes).toEqual([
    expect.stringContaining('read from "length" (4), not "free_flow_time"'),
  ]);
});

describe("opposite arcs", () => {
  const arcs = (...rows) => `p sp 3 ${rows.length}\n${rows.map((row) => `a ${row}\n`).join("")}`;

  test("of equal weight are one edge, under the first one's index", async () => {
    const { instance, fileIndex, notes } = await read(arcs("1 2 5", "2 1 5", "3 2 7", "2 3 7"), PERFECT);
    expect(instance.order.map(fileIndex)).toEqual([0, 2]);
    expect(notes).toEqual(["read 2 pairs of opposite arcs of equal weight as one edge each"]);
  });

  test("are paired one to one, and only where the weights are equal", async () => {
    const { instance, fileIndex } = await read(
      arcs("1 2 5", "1 2 5", "2 1 6", "2 1 5", "2 3 1", "3 2 1", "3 2 1"),
      PERFECT,
    );
    expect(instance.order.map(fileIndex)).toEqual([0, 1, 2, 4, 6]);
  });

  test("get one prediction between them", async () => {
    expect((await read(arcs("1 2 5", "2 1 5", "2 3 7"), { noise: 1 })).instance.order).toHaveLength(2);
  });
});

test("a declared vertex without an edge is dropped only on request", async () => {
  const text = DIMACS.replace("sp 3", "sp 4000000000");
  expect(await refusalOf(text, PERFECT)).toMatch(
    /^line 3: .*4000000000 vertices, but 3 have an edge.*--largest-component/,
  );
  expect((await read(text, { ...PERFECT, largestComponent: true })).notes).toEqual([
    "dropped 3999999997 declared vertices without an edge",
  ]);
});

test.each([DIMACS, STP, MATRIX, TNTP])("without predictions, both ways to get some are named, %#", async (input) => {
  expect(await refusalOf(input)).toMatch(/--noise.*--predicted-file/);
});

test.each([
  [DIMACS.replace("3 3", "3 4"), /^line 3: this declares 4 arcs, but the file has 3; it may be cut short/],
  [DIMACS.replace("3 3", "3 2"), /^line 3: this declares 2 arcs, but the file has 3/],
  [DIMACS.replace("3 3", "2 3"), /^line 5: there is no vertex 3: line 3 declares those from 1 to 2/],
  [DIMACS.replace("3 3", "3 5000001"), /^line 3: there are more edges than the limit/],
  [DIMACS.replace("a 1 2", "a 0 2"), /there is no vertex 0/],
  [DIMACS.replace("a 1 2", "a x 2"), /"x" is not the number of a vertex/],
  [DIMACS.replace("7.5", "7 5"), /^line 5: expected 4 values/],
  [DIMACS.replace("7.5", "-7"), /^line 5, column 4 \(actual\): .*negative/],
  [DIMACS + DIMACS, /^line 9: expected an edge/],
  ["p edge 2 1\ne 1 2", /no weights/],
  ["p tw 2 1\n1 2", /no weights/],
  ["p aux sp co 1\nv 1 2 3", /the graph is in the .gr file/],
  [STP.replace("Edges 3", "Edges 4"), /^line 8: this declares 4 edges/],
  [STP.replace("Nodes 3\n", ""), /before the counts/],
  [STP.replace("Nodes 3", "Nodes three"), /expected a count/],
  [STP.replace("E 2 3", "T 2 3"), /^line 10: expected an edge/],
  [STP.replace("E 1 2 5", "E 1 2"), /no weights/],
  [STP.replace("T 1", "E 1 2 3"), /outside SECTION Graph/],
  [STP.slice(0, STP.indexOf("E 1 3")), /cut short/],
  [STP.replace(/^E .*\n/gm, ""), /no edges/],
  [STP + STP, /second graph/],
  [STP.slice(0, 50), /no SECTION Graph/],
  [MATRIX.replace("3 3 3", "3 3 2"), /^line 3: this declares 2 entries/],
  [MATRIX.replace("3 3 3", "3 4 3"), /only a square one/],
  [MATRIX.replace("3 3 3", "3 3"), /expected the size/],
  [MATRIX.replace("real", "pattern"), /pattern.*no weights/],
  [MATRIX.replace("real", "complex"), /not "complex"/],
  [MATRIX.replace("general", "skew-symmetric"), /not "skew-symmetric"/],
  [MATRIX.replace("matrix c", "vector c"), /expected a matrix/],
  [MATRIX.split("\n")[0], /no line with its size/],
  [TNTP.replace("LINKS> 3", "LINKS> 4"), /^line 3: this declares 4 links/],
  [TNTP.replace("NODES> 3", "NODES> 2"), /^line 2: this declares 2 vertices, but 3 have an edge/],
  [TNTP.replace("\t800", ""), /^line 9: expected 5 values/],
  [TNTP + TNTP, /metadata after the links/],
  ["<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n1 : 0.0; 2 : 6.0;", /holds trips/],
  ["<NUMBER OF ZONES> 2\n<END OF METADATA>", /no edges/],
])("a broken file is refused, %#", async (input, message) => {
  expect(await refusalOf(input, PERFECT)).toMatch(message);
});

test("DIMACS needs its problem line", async () => {
  expect(await refusalOf(lines("a "), { name: "roads.gr" })).toMatch(/line 1: expected the problem line/);
  expect(await refusalOf("c nothing", { format: "dimacs" })).toMatch(/lacks the problem line/);
});

test("TNTP's flows may be a plain table, under a title that ends in a number", async () => {
  const text = "Total Travel Time:\t72.5\n\nFrom \tTo \tVolume \tCost \n1 \t2 \t9 \t5 \n2 \t1 \t8 \t5 \n";
  expect(await edgesOf(text, { ...PERFECT, name: "roads_flow.tntp" })).toEqual(["1 2 5 5"]);
});

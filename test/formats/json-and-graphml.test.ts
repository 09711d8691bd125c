import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { edgesOf, read, refusalOf } from "./support.ts";

describe("JSON", () => {
  const edge = (actual, more = "") => `{ "u": "a", "v": "b", "predicted": 1, "actual": ${actual}${more} }`;
  const file = (edges, more = "") => `{ "version": 1, "edges": [\n${edges}]${more} }`;

  test.each([
    ["9007199254740993", "9007199254740993"],
    ["0.10000000000000000001", "0.10000000000000000001"],
    ["1e-300", `0.${"0".repeat(299)}1`],
    ["1E400", `1${"0".repeat(400)}`],
    ['"1/3"', "1/3"],
    ["2.50", "2.5"],
  ])("keeps %s exact", async (written, value) => {
    expect(await edgesOf(file(edge(written)))).toEqual([`a b 1 ${value}`]);
  });

  test("may have comments, trailing commas, and anything in other fields", async () => {
    const more = ', "__proto__": { "actual": 9 }, "x": -Infinity, "y": "NaN \\" NaN",';
    expect(await edgesOf(`// mine\n${file(edge(2, more))}`)).toEqual(["a b 1 2"]);
  });

  test("keeps the order, and the numbers of listed vertices", async () => {
    const { instance } = await read(file(`${edge(2)}, ${edge(3)}`, ', "order": [1, 0], "vertices": ["b", "a"]'));
    expect(instance).toMatchObject({
      graph: {
        edges: [
          [1, 0],
          [1, 0],
        ],
      },
      order: [1, 0],
      names: ["b", "a"],
    });
  });

  test("is read in node-link form", async () => {
    const links = [{ source: [0, 1], target: 7, u: "other", prediction: 1, weight: 2 }];
    const text = JSON.stringify({ directed: true, nodes: [{ id: 7 }, { id: [0, 1] }], links });
    expect(await edgesOf(text)).toEqual(["[0,1] 7 1 2"]);
    expect((await read(text)).notes).toEqual([expect.stringContaining("directions are ignored")]);
  });

  test.each([
    [file(edge(-1)), /^line 2, column 49 \(edges\[0\].actual\): the weight "-1" is negative/],
    [file(edge("NaN")), /^line 2, column 49 .*"NaN" is not a finite number/],
    [file(edge("null")), /^line 2, column 49 .*missing/],
    [file(edge("true")), /"true" is not a number/],
    [file(`${edge(1)},\n{ "u": "a", "v": "c", "predicted": 1 }`), /^line 3, column 1 \(edges\[1\].actual\).*missing/],
    [file(edge(1, ', "actual": 2')), /^line 2, column 52: the field "actual" is given twice/],
    [file("[1, 2, 3, 4]"), /^line 2, column 1 \(edges\[0\]\): expected an object/],
    [file(edge(1), ', "order": [1]'), /\(order\[0\]\): there is no edge 1/],
    [file(edge(1), ', "order": [0, 0]'), /edge 0 arrives twice/],
    [file(edge(1), ', "order": []'), /edge 0 never arrives/],
    [file(edge(1), ', "vertices": ["a"]'), /"b" is not among the listed vertices/],
    [file(edge(1), ', "vertices": [1, "1"]'), /\(vertices\[1\]\): the vertex "1" is listed twice/],
    [file(edge(1), ', "vertices": ["a", "b", "c"]'), /disconnected/],
    [file(edge(1), ', "links": []'), /both "edges" and "links"/],
    [file(edge(1)).replace("1", "2"), /^line 1, column 14 \(version\): version "2" is not known/],
    [file(edge(1)).slice(0, -1), /^line 2, column \d+: this is not valid JSON.*the end of the input/],
    ["{ 'edges': [] }", /^line 1, column 3: this is not valid JSON/],
    [file(""), /no edges/],
    ["{}", /no list of "edges"/],
    ['{ "version": 1, "claim": "c", "parameters": 1 }', /parameters only/],
    ["[".repeat(100_000), /^line 1, column 101: nesting goes past the limit of 100/],
  ])("is refused with its place, %#", async (input, message) => {
    expect(await refusalOf(input)).toMatch(message);
  });
});

describe("GraphML", () => {
  const file = (body, prologue = "") => `${prologue}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="p" for="edge" attr.name="Predicted"><default>7</default></key>
<key id="w" attr.name="weight"/><key id="n" for="node" attr.name="weight"/>
<graph edgedefault="undirected">
${body}
<node id="é&amp;"><data key="n">9</data></node><node id="b"/></graph></graphml>`;
  const edge = (data) => `<edge source="é&amp;" target="b">${data}</edge>`;
  const weight = (text) => `<data key="w">${text}</data>`;

  test("takes defaults, CDATA, and nodes after edges", async () => {
    const body = edge(weight(" <![CDATA[9007199254740993]]>\n")) + edge(`${weight(2)}<data key="p">1e-2</data>`);
    expect(await edgesOf(`\n${file(body, '<?xml version="1.0"?>')}`)).toEqual([
      "é& b 7 9007199254740993",
      "é& b 0.01 2",
    ]);
  });

  test("follows its declared encoding", async () => {
    const text = file(edge(weight(2)), '<?xml version="1.0" encoding="macintosh"?>');
    expect(await edgesOf(iconv.encode(text, "macintosh"))).toEqual(["é& b 7 2"]);
  });

  test.each([
    [file(edge(weight(-2))), /^line 5, column 34 \("weight"\): the weight "-2" is negative/],
    [file(edge("")), /^line 5, column 1 \("weight"\): the weight is missing/],
    [file(edge(weight(1) + weight(2))), /the key "w" twice/],
    [file(edge(weight(1)).replace('"b"', '"c"')), /"c" is not among the listed vertices/],
    [file(`${edge(weight(1))}<node id="b"/>`), /^line 6, column 48: the vertex "b" is listed twice/],
    [file("<edge></node>"), /^line 5, column 13: this is not valid XML/],
    [file("<hyperedge/>"), /hyperedge/],
    [file("</graph><graph>"), /second graph/],
    [file("<a>".repeat(200)), /nesting goes past the limit/],
    [file(edge(weight("&x;")), '<!DOCTYPE graphml [<!ENTITY x "1">]>'), /never expanded/],
    [file(edge(weight("&x;")), '<!DOCTYPE graphml [<!ENTITY x SYSTEM "weight.txt">]>'), /never expanded/],
    ['<?xml version="1.0"?><svg/>', /its root is "svg"/],
    ["<graphml/>", /no <graph>/],
  ])("is refused with its place, %#", async (input, message) => {
    expect(await refusalOf(input)).toMatch(message);
  });
});

test("the content decides the format, and the name helps where it is broken", async () => {
  expect(await edgesOf("a,b,1,2", { name: "misnamed.json" })).toEqual(["a b 1 2"]);
  expect(await refusalOf("{ 1", { name: "cut.json" })).toMatch(/^cut.json: line 1, column 3: this is not valid JSON/);
  expect(await refusalOf("<svg/>", { name: "a.graphml" })).toMatch(/its root is "svg"/);
});

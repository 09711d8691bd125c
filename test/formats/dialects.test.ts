import { describe, expect, test } from "vitest";
import { edgesOf, read, refusalOf } from "./support.ts";

const EDGES = ["a b 2 1", "b c 3.5 1.5"];
const LINKS = [
  { source: "a", target: "b", predicted: 2, weight: 1 },
  { source: "b", target: "c", predicted: 3.5, weight: 1.5 },
];
const NAMES = ["a", "b", "c"];
const byPosition = LINKS.map((link, index) => ({ ...link, source: index, target: index + 1 }));
const wrapped = (items) => items.map((data) => ({ data }));
const withIds = NAMES.map((id) => ({ id }));

describe("JSON", () => {
  test.each(
    Object.entries({
      graphology: {
        options: { type: "undirected" },
        nodes: NAMES.map((key) => ({ key })),
        edges: LINKS.map(({ source, target, ...attributes }) => ({ key: source, source, target, attributes })),
      },
      Cytoscape: { data: { name: "roads" }, elements: { nodes: wrapped(withIds), edges: wrapped(LINKS) } },
      "Cytoscape's one list": wrapped([withIds[0], LINKS[0], withIds[1], withIds[2], LINKS[1]]),
      "Cytoscape's list as a field": { elements: wrapped(LINKS).map((edge) => ({ ...edge, group: "edges" })) },
      "Cytoscape with a compound node": {
        nodes: wrapped([{ id: "g" }, ...NAMES.map((id) => ({ id, parent: "g" }))]),
        edges: wrapped(LINKS),
      },
      "d3 by position": { nodes: NAMES.map((name) => ({ name })), links: byPosition },
      "d3 by position, with ids": { nodes: withIds, links: byPosition },
      "d3 by name": { nodes: NAMES.map((name) => ({ name })), links: LINKS },
      "pandas' records": LINKS,
      "pandas' table": { schema: {}, data: LINKS.map((link, index) => ({ index, ...link })) },
      "edges whose own weights come first": { edges: LINKS.map((link) => ({ ...link, data: { actual: 9 } })) },
    }),
  )("of %s is read", async (_, json) => {
    expect(await edgesOf(JSON.stringify(json))).toEqual(EDGES);
  });

  test("ends that are numbers mean ids, wherever an id is a number", async () => {
    const graph = (...ids) => JSON.stringify({ nodes: ids.map((id) => ({ id })), links: byPosition });
    expect(await edgesOf(graph(2, 1, 0))).toEqual(["0 1 2 1", "1 2 3.5 1.5"]);
    const negative = { nodes: [{ id: -1 }, { id: -2 }], links: [{ ...LINKS[0], source: -2, target: -1 }] };
    expect(await edgesOf(JSON.stringify(negative))).toEqual(["-2 -1 2 1"]);
    expect(await refusalOf(graph(1, 2, 3))).toMatch(/"0" is not among the listed vertices/);
  });

  test("names that clash keep their ids, and classes are no names", async () => {
    const namesOf = async (...labels) => {
      const nodes = [...NAMES, "d"].map((id, index) => ({ id, label: labels[index] }));
      return (await read(JSON.stringify({ nodes, links: [...LINKS, { ...LINKS[0], target: "d" }] }))).instance.names;
    };
    expect(await namesOf("Oslo", "Oslo", "Bergen")).toEqual(["Oslo (a)", "Oslo (b)", "Bergen", "d"]);
    expect(await namesOf(0, 1, 0, 1)).toEqual([...NAMES, "d"]);
  });

  test.each([
    [wrapped([...withIds, { ...LINKS[0], weight: -1 }]), /\(\[3\].data.weight\): .*negative/],
    [{ elements: { edges: [1] } }, /\(elements.edges\[0\]\): expected an object/],
    [{ source: { 0: "a" }, target: { 0: "b" } }, /orient="records"/],
    [{ nodes: [], adjacency: [] }, /node_link_data/],
  ])("is refused with its place or its cure, %#", async (json, message) => {
    expect(await refusalOf(JSON.stringify(json))).toMatch(message);
  });

  test("with one record to a line is refused as that", async () => {
    expect(await refusalOf(LINKS.map((link) => JSON.stringify(link)).join("\n"))).toMatch(/^line 2.*lines=True/);
  });
});

describe("GraphML", () => {
  const file = (body, keys = "") => `<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="urn:y">
<key id="p" for="edge" attr.name="predicted"/><key id="w" for="edge" attr.name="weight"/>${keys}<graph>${body}</graph></graphml>`;
  const edges = LINKS.map(
    ({ source, target, predicted, weight }) =>
      `<edge source="${source}" target="${target}"><data key="p">${predicted}</data><data key="w">${weight}</data></edge>`,
  );
  const nodes = (inner = () => "") => NAMES.map((id) => `<node id="${id}">${inner(id)}</node>`).join("");

  test("groups are flattened, unless an edge ends at one", async () => {
    const nested = `<node id="g"><graph><node id="h"><graph>${nodes()}${edges[0]}</graph></node></graph></node>${edges[1]}`;
    expect(await edgesOf(file(nested))).toEqual(EDGES);
    const { instance, notes } = await read(file(nested + edges[0].replace('"b"', '"g"')));
    expect(instance.names).toEqual(["g", ...NAMES]);
    expect(notes).toEqual([expect.stringMatching(/^flattened 2 groups.*1 with an edge/)]);
  });

  test.each([
    '<data key="m"><y:graph/><graph><node id="z"/></graph></data>',
    '<y:edge source="a" target="c"/><y:hyperedge/>',
    '<node xmlns="urn:other" id="z"/>',
    '<z:node id="z"/>',
  ])("%s is skipped", async (foreign) => {
    expect(await edgesOf(file(foreign + nodes() + edges.join("")))).toEqual(EDGES);
  });

  test("its own elements may have a prefix", async () => {
    const text = file(nodes() + edges.join(""))
      .replace(/<(\/?)/g, "<$1g:")
      .replace("xmlns=", "xmlns:g=");
    expect(await edgesOf(text)).toEqual(EDGES);
  });

  test.each([
    [(id) => `<data key="n">${id.toUpperCase()}</data>`],
    [(id) => `<data key="g"><y:Shape><y:NodeLabel>${id.toUpperCase()}<y:Model/></y:NodeLabel></y:Shape></data>`],
  ])("nodes show their names, %#", async (inner) => {
    const text = file(nodes(inner) + edges.join(""), '<key id="n" for="node" attr.name="Name"/>');
    expect(await edgesOf(text)).toEqual(["A B 2 1", "B C 3.5 1.5"]);
  });

  test("the label that yEd draws on an edge may be its one weight", async () => {
    const edge =
      '<edge source="a" target="b"><data key="g"><y:Line><y:EdgeLabel>4</y:EdgeLabel></y:Line></data></edge>';
    const text = `<graphml><graph><node id="a"/><node id="b"/>${edge}</graph></graphml>`;
    expect(await edgesOf(text, { noise: 0 })).toEqual(["a b 4 4"]);
  });
});

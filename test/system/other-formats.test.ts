import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { runCli } from "../helpers/run-cli.ts";

const WRITE_FILES = `
import json, networkx as nx, scipy.io
graph = nx.les_miserables_graph()
matrix = nx.to_scipy_sparse_array(graph)
scipy.io.mmwrite("symmetric.mtx", matrix)
scipy.io.mmwrite("general.mtx", matrix.astype(float), symmetry="general")
scipy.io.mmwrite("array.mtx", matrix.toarray().astype(float))
with open("cytoscape.json", "w") as file:
    json.dump(nx.cytoscape_data(graph), file)
nx.write_graphml(graph, "graph.graphml.gz")
nx.write_gml(graph, "graph.gml")
nx.write_gexf(graph, "graph.gexf")
nx.write_pajek(graph, "graph.net")
tree = nx.minimum_spanning_tree(graph)
print(json.dumps({"vertices": len(graph), "edges": graph.size(), "opt": str(int(tree.size("weight")))}))
`;

const cwd = mkdtempSync(join(tmpdir(), "wmst-formats-"));
afterAll(() => rmSync(cwd, { recursive: true }));
const expected = JSON.parse(execFileSync("/usr/bin/python3", ["-c", WRITE_FILES], { cwd, encoding: "utf8" }));
const run = (file) => runCli(["run", join(cwd, file), "--noise", "0", "--json"]);

test.each(["symmetric.mtx", "general.mtx", "array.mtx", "cytoscape.json", "graph.graphml.gz"])(
  "%s, as Python writes it, gives NetworkX's own result",
  async (file) => {
    expect(JSON.parse((await run(file)).stdout)).toMatchObject(expected);
  },
);

test.each(["graph.gml", "graph.gexf", "graph.net"])("%s is converted by the line in its refusal", async (file) => {
  const line = (await run(file)).stderr.trim().split("\n").at(-1);
  execFileSync("sh", ["-c", `/usr/bin/${line.trim().replace("FILE", file)}`], { cwd });
  expect(JSON.parse((await run("graph.json")).stdout)).toMatchObject(expected);
});

import graphs from "js-graph-algorithms";

/** FtP, with a package's Kruskal. */
export default {
  name: "kruskal-package",
  numbers: true,
  start({ n, edges }, predicted) {
    const graph = new graphs.WeightedGraph(n);
    for (const [id, [u, v]] of edges.entries()) {
      graph.addEdge(Object.assign(new graphs.Edge(u, v, predicted[id]), { id }));
    }
    const tree = new Set(new graphs.KruskalMST(graph).mst.map(({ id }) => id));
    return (edge) => tree.has(edge);
  },
};

export default {
  name: "prim",
  numbers: true,
  start({ n, edges }, predicted) {
    const inside = new Set([0]);
    const tree = new Set();
    for (let step = 1; step < n; step++) {
      let [best, lightest] = [0, 1e18];
      for (const [edge, [u, v]] of edges.entries()) {
        if (inside.has(u) !== inside.has(v) && predicted[edge] < lightest) [best, lightest] = [edge, predicted[edge]];
      }
      tree.add(best);
      for (const vertex of edges[best]) inside.add(vertex);
    }
    return (edge) => tree.has(edge);
  },
};

// Algorithms that also reject tree edges, as a user would write them, and one with indices that are too short.

function components(n, edges, chosen) {
  let names = [...Array(n).keys()];
  for (const edge of chosen) {
    const [kept, lost] = edges[edge].map((end) => names[end]);
    names = names.map((name) => (name === lost ? kept : name));
  }
  return names;
}

function pathIn(tree, edges, from, to, via) {
  if (from === to) return [];
  for (const edge of tree) {
    if (edge === via || !edges[edge].includes(from)) continue;
    const rest = pathIn(tree, edges, edges[edge][0] + edges[edge][1] - from, to, edge);
    if (rest) return [edge, ...rest];
  }
}

const compare = (a, b) => (typeof a === "number" ? a - b : a.cmp(b));

/**
 * GFtP, which replaces an edge of its tree by a rival that is predicted lighter. `steps` says how often one place in the
 * tree may change hands like that.
 */
export function rejecting({ steps, isCautious = false, onTies = false, List = Array, ...rest }) {
  return {
    name: "mine",
    ...rest,
    start({ n, edges }, predicted) {
      const sorted = List.from(edges.keys()).sort((a, b) => compare(predicted[a], predicted[b]) || a - b);
      const tree = new Set();
      let names = components(n, edges, tree);
      for (const edge of sorted) {
        if (names[edges[edge][0]] !== names[edges[edge][1]]) names = components(n, edges, tree.add(edge));
      }
      const seen = new Set();
      const depth = edges.map(() => 0);

      function replacement(edge, weight) {
        const sides = components(
          n,
          edges,
          [...tree].filter((other) => other !== edge),
        );
        const rivals = sorted.filter((other) => other !== edge && sides[edges[other][0]] !== sides[edges[other][1]]);
        const rival = rivals.find((other) => !seen.has(other));
        if (rival === undefined || compare(predicted[rival], weight) >= (onTies ? 1 : 0)) return undefined;
        return isCautious && compare(predicted[rivals[0]], predicted[rival]) < 0 ? undefined : rival;
      }

      return (edge, weight) => {
        seen.add(edge);
        if (tree.has(edge)) {
          const rival = depth[edge] < steps ? replacement(edge, weight) : undefined;
          if (rival === undefined) return true;
          depth[rival] = depth[edge] + 1;
          tree.add(rival).delete(edge);
          return false;
        }
        const cycle = pathIn(tree, edges, ...edges[edge]);
        const heaviest = sorted.findLast((other) => !seen.has(other) && cycle.includes(other));
        if (heaviest === undefined || compare(weight, predicted[heaviest]) > 0) return false;
        return tree.add(edge).delete(heaviest);
      };
    },
  };
}

/** The algorithm, which on a graph with parallel edges does that instead. */
export function assumingSimpleGraphs(algorithm, otherwise) {
  const isSimple = ({ edges }) => new Set(edges.map((ends) => ends.toSorted().join())).size === edges.length;
  return {
    ...algorithm,
    start: (graph, predicted) => (isSimple(graph) ? algorithm.start : otherwise)(graph, predicted),
  };
}

export function refuse() {
  throw new Error("two edges join the same vertices");
}

/** GFtP up to 128 edges. */
export const int8Indices = rejecting({ steps: 0, List: Int8Array });

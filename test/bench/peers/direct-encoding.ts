import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { treePath } from "../../../src/problem/graphs/cycles.ts";
import type { EdgeSet } from "../../../src/problem/graphs/edge-set.ts";
import type { Graph } from "../../../src/problem/graphs/graph.ts";
import { spanningTrees } from "../../../src/problem/graphs/spanning-trees.ts";
import { combinations, range } from "../../../src/support/lists.ts";
import { type Timed, timed } from "../processes.ts";

const all = (terms: readonly string[]) => `(and true ${terms.join(" ")})`;
const any = (terms: readonly string[]) => `(or false ${terms.join(" ")})`;
const sum = (name: string, edges: Iterable<number>) => `(+ ${Array.from(edges, (edge) => name + edge).join(" ")})`;

/** Asks native Z3 for a run on the complete graph with GFtP > OPT + factor·η. So "unsat" proves the bound. */
export function askZ3(folder: string, n: number, factor: string, cutOffSeconds: number): Timed {
  const file = join(folder, `k${n}.smt2`);
  const edges = [...combinations(range(n), 2)].map(([u, v]) => [u, v] as const);
  writeFileSync(file, directEncoding({ n, edges }, factor));
  return timed("z3", [file], cutOffSeconds);
}

/** All positive weights (p, w), all orders (arrives) and all tie-breaks in one formula, with T and U at each step. */
function directEncoding(graph: Graph, factor: string): string {
  const edges = range(graph.edges.length);
  const end = edges.length;
  const trees = spanningTrees(graph);
  const treeIs = (step: number, tree: EdgeSet) =>
    all(edges.map((edge) => (tree.has(edge) ? `T${step}_${edge}` : `(not T${step}_${edge})`)));

  function treeAfter(step: number, tree: EdgeSet, edge: number): string {
    if (tree.has(edge)) return treeIs(step + 1, tree);
    const cycle = treePath(graph, tree, edge);
    const eachUnseen = (holds: (other: number) => string) =>
      all(cycle.map((other) => `(=> U${step}_${other} ${holds(other)})`));
    const rejects = all([eachUnseen((other) => `(> w${edge} p${other})`), treeIs(step + 1, tree)]);
    const evicts = (out: number) =>
      all([
        `U${step}_${out}`,
        eachUnseen((other) => `(<= p${other} p${out})`),
        `(<= w${edge} p${out})`,
        treeIs(step + 1, tree.without(out).with(edge)),
      ]);
    return any([rejects, ...cycle.map(evicts)]);
  }

  const arrival = (step: number, edge: number) => {
    const arrives = `arrives${step}_${edge}`;
    return all([
      `(= U${step + 1}_${edge} (and U${step}_${edge} (not ${arrives})))`,
      `(=> ${arrives} ${all([`U${step}_${edge}`, ...edges.slice(0, edge).map((other) => `(not arrives${step}_${other})`)])})`,
      ...trees.map((tree) => `(=> (and ${arrives} ${treeIs(step, tree)}) ${treeAfter(step, tree, edge)})`),
    ]);
  };
  const isMinimum = (tree: EdgeSet) => all(trees.map((other) => `(<= ${sum("p", tree)} ${sum("p", other)})`));
  const cost = `(+ ${edges.map((edge) => `(ite T${end}_${edge} w${edge} 0)`).join(" ")})`;
  const assertions = [
    ...edges.map((edge) => `(and (> p${edge} 0) (> w${edge} 0) U0_${edge})`),
    any(trees.map((tree) => all([treeIs(0, tree), isMinimum(tree)]))),
    ...range(end).map((step) => any(edges.map((edge) => `arrives${step}_${edge}`))),
    ...range(end).flatMap((step) => edges.map((edge) => arrival(step, edge))),
    // A violation only gains from smaller errors and a lighter tree, so bounds from one side define η and OPT.
    ...edges.map((edge) => `(and (>= error${edge} (- p${edge} w${edge})) (>= error${edge} (- w${edge} p${edge})))`),
    ...Array.from(combinations(edges, graph.n - 1), (some) => `(>= eta ${sum("error", some)})`),
    any(trees.map((tree) => `(> ${cost} (+ ${sum("w", tree)} (* ${factor} eta)))`)),
  ];
  const reals = ["eta", ...edges.flatMap((edge) => [`p${edge}`, `w${edge}`, `error${edge}`])];
  const flags = range(end + 1).flatMap((step) =>
    edges.flatMap((edge) => ["T", "U", "arrives"].map((name) => `${name}${step}_${edge}`)),
  );
  return [
    "(set-logic QF_LRA)",
    ...reals.map((name) => `(declare-const ${name} Real)`),
    ...flags.map((name) => `(declare-const ${name} Bool)`),
    ...assertions.map((assertion) => `(assert ${assertion})`),
    "(check-sat)\n",
  ].join("\n");
}

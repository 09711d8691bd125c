import { deepProofLimits, type Run, runsOf } from "../../generators/index.ts";
import { all, at, atMost, claim, EdgeSet, edgeError, fact, gftp, phi, type Reference } from "../../src/index.ts";

function edgeBound(run: Run, edge: number) {
  const { predicted, actual } = run.instance;
  const image = phi(run, edge);
  const excess = at(actual, image).sub(at(predicted, edge));
  return all(
    image === edge ? [] : atMost(at(actual, image), at(predicted, edge), `w(φ(e)) ≤ ŵ(e) for the evicted e = ${edge}`),
    atMost(excess, edgeError(run.instance, edge), `w(φ(e)) − ŵ(e) ≤ |w(e) − ŵ(e)| for e = ${edge}`),
  );
}

/** Lemma 1's proof. Each edge of the first tree is either kept, or replaced by one that costs at most its prediction. */
export const gftpSwapBijection = (algorithm: Reference = gftp) =>
  claim({
    id: "gftp-swap-bijection",
    source: "Lemma 1, proof",
    statement: "φ is a bijection from T_FtP to T_GFtP, and w(φ(e)) − ŵ(e) ≤ |w(e) − ŵ(e)| for each e",
    forAll: runsOf(algorithm, deepProofLimits),
    holds(run) {
      const edges = run.firstTree.toArray();
      const images = EdgeSet.of(edges.map((edge) => phi(run, edge)));
      return all(
        fact(images.equals(run.tree), "φ maps T_FtP onto T_GFtP"),
        fact(images.size === edges.length, "φ is one-to-one"),
        edges.map((edge) => edgeBound(run, edge)),
      );
    },
    witnesses: { "an edge is swapped": (run) => run.swaps.length > 0 },
    ignoresLabels: true,
  });

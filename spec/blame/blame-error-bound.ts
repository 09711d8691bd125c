import { all, atMost, blamedFor, claim, edgeError, eta, type Pairing, total } from "../../src/index.ts";
import { blameMoments } from "./blame-moments.ts";

const doubles = (pairings: readonly Pairing[]) => pairings.filter((pairing) => blamedFor(pairing).length === 2).length;

/** Each pairing counts once even if it blames nothing, since a few errors can make up all of η. */
const paddedSize = (pairings: readonly Pairing[]) => pairings.length + doubles(pairings);

/** The one line that Theorem 9's proof leaves out: from a number of errors to their sum. */
export const blameErrorBound = (size = paddedSize) =>
  claim({
    id: "blame-error-bound",
    source: "Theorem 9, proof",
    statement: "Σ |w(e) − ŵ(e)| over E_Blame ≤ (1 + D/(n − 1))η, where D edges are blamed with their partners",
    forAll: blameMoments,
    holds({ instance, unseen, notes: { pairings } }) {
      if (!unseen.isEmpty) return all();
      const errors = total(pairings.flatMap(blamedFor).map((edge) => edgeError(instance, edge)));
      const bound = eta(instance).scale(size(pairings), instance.graph.n - 1);
      return atMost(errors, bound, "Σ |w(e) − ŵ(e)| over E_Blame ≤ (1 + D/(n − 1))η");
    },
    witnesses: { "an edge is blamed with its partner": ({ notes }) => doubles(notes.pairings) > 0 },
    ignoresLabels: true,
  });

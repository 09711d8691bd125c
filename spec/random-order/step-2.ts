import { processDomain } from "../../generators/domains/states.ts";
import { all, type EdgeSet, fact, gftp, type Reference } from "../../src/index.ts";
import type { Observer } from "../../src/problem/runs/process.ts";
import { Contraction } from "./contraction.ts";
import { clippedLimits } from "./scope-limits.ts";
import { step } from "./step.ts";
import { acceptable } from "./terms.ts";

interface Arrival {
  readonly edge: number;
  readonly treeBefore: EdgeSet;
}

const lastArrival: Observer<Arrival | null> = {
  begin: () => null,
  after: (_instance, before, edge) => ({ edge, treeBefore: before.memory.tree }),
};

/** Every arrival, with S as it was just before. */
const arrivalsOf = (algorithm: Reference) =>
  processDomain(algorithm, lastArrival, clippedLimits, (instance, { notes, unseen, accepted, memory }) => {
    if (!notes) return undefined;
    const { edge, treeBefore } = notes;
    const unseenBefore = unseen.with(edge);
    const minor = new Contraction(instance.graph, accepted.without(edge));
    const wouldAccept = acceptable({ instance, minor, planned: treeBefore.intersect(unseenBefore) });
    return {
      edge,
      unseenBefore,
      wouldAccept,
      isAccepted: accepted.has(edge),
      keptTree: memory.tree.equals(treeBefore),
    };
  });

/** Together these make the next accepted edge uniform on S. */
export const step2 = (algorithm: Reference = gftp) =>
  step(2, {
    statement: "S holds no rejected edge, an arrival is accepted just when it is in S, and a rejection leaves T alone",
    forAll: arrivalsOf(algorithm),
    holds: ({ edge, unseenBefore, wouldAccept, isAccepted, keptTree }) =>
      all(
        fact(
          wouldAccept.every((member) => unseenBefore.has(member)),
          "every edge of S is unseen",
        ),
        fact(isAccepted === wouldAccept.includes(edge), `edge ${edge} is accepted just when it is in S`),
        fact(isAccepted || keptTree, "a rejection leaves T as it was"),
      ),
    witnesses: {
      "an edge is rejected while S is not empty": ({ isAccepted, wouldAccept }) =>
        !isAccepted && wouldAccept.length > 0,
      "an edge from outside T is accepted": ({ isAccepted, keptTree }) => isAccepted && !keptTree,
    },
  });

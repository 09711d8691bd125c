import { all, atMost, claim, equal, Rational } from "../../src/index.ts";
import { type BlameMoment, blameMoments } from "../blame/blame-moments.ts";

/** The i of the case analysis: one for each acceptance, and one for each rejection in T′ ∖ T. */
const printedCounter = ({ accepted, notes }: BlameMoment) => accepted.size + notes.rejections;

/** A rejected edge was counted when it was rejected, so the acceptance that it is paired with must not count. */
const correctedCounter = (moment: BlameMoment) =>
  printedCounter(moment) - moment.notes.pairings.filter(({ partnerRejected }) => partnerRejected).length;

const witnesses = {
  "a rejected edge becomes a partner": ({ notes }: BlameMoment) =>
    notes.pairings.some(({ partnerRejected }) => partnerRejected),
};

const staysInRange = (i: number, { instance }: BlameMoment) =>
  atMost(Rational.of(i), Rational.of(instance.graph.n - 1), "i ≤ n − 1");

/** A note on wording. The paper defines i by the current state, as |T′ ∖ U|, and its argument uses only that. */
export const erratumTheorem9Counter = (counter = printedCounter) =>
  claim({
    id: "erratum-theorem9-counter",
    source: "Theorem 9, wording",
    statement:
      "i never passes n − 1 if it is raised wherever the case analysis says “increment”; the paper's own definition of i is right",
    expected: "refuted",
    forAll: blameMoments,
    holds: (moment) => staysInRange(counter(moment), moment),
    witnesses,
    ignoresLabels: true,
  });

export const correctedTheorem9Counter = (counter = correctedCounter) =>
  claim({
    id: "corrected-theorem9-counter",
    source: "Theorem 9, as defined",
    statement: "i, not raised when the accepted edge's partner had been rejected, is |T′ ∖ U| and never passes n − 1",
    forAll: blameMoments,
    holds(moment) {
      const i = counter(moment);
      const seen = moment.notes.hybrid.minus(moment.unseen).size;
      return all(equal(Rational.of(i), Rational.of(seen), "i = |T′ ∖ U|"), staysInRange(i, moment));
    },
    witnesses,
    ignoresLabels: true,
  });

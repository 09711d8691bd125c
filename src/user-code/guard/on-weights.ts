import { floatNotes } from "../../engines/over-the-reals.ts";
import type { Algorithm } from "../../problem/algorithms/algorithm.ts";
import { isSameGraph } from "../../problem/graphs/graph.ts";
import { isFloat } from "../../problem/numbers/floats.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { AlgorithmFault } from "../../support/errors.ts";
import { Context } from "../plain-numbers/context.ts";
import { type Numeric, SymbolicNumber } from "../plain-numbers/symbolic-number.ts";
import { withStart } from "./definition.ts";
import type { RewrittenCopy } from "./rewritten-copies.ts";

/** Rewritten code on plain numbers, as an algorithm on weights. */
export function onWeights({ definition, realm }: RewrittenCopy): Algorithm {
  const code = withStart(definition);
  const { name } = code;
  return {
    name,
    start(graph, predicted) {
      const notes = floatNotes() ?? { usesFloats: true, mayRound: false };
      notes.usesFloats = true;
      const context = new Context(notes);
      const numbers = context.enter(() => predicted.map(numberFor));
      const [ownGraph, ownNumbers] = [realm.graph(graph), realm.list(...numbers)];
      const checked = <Result>(result: Result) => {
        const isSame = ownNumbers.length === numbers.length && numbers.every((number, at) => ownNumbers[at] === number);
        if (isSame && isSameGraph(ownGraph, graph)) return result;
        throw new AlgorithmFault(`${name} changed its input`);
      };
      const decide: unknown = context.enter(() => checked(code.start(ownGraph, ownNumbers as never[])));
      // The guard reports it.
      if (typeof decide !== "function") return decide as never;
      let unseen = predicted.length;
      return (edge, weight) =>
        context.enter(() => {
          const answer = decide(edge, numberFor(weight));
          return --unseen > 0 ? answer : checked(answer);
        });
    },
  };
}

function numberFor(weight: Weight): Numeric {
  return weight instanceof Rational && isFloat(weight) ? weight.approximate() : new SymbolicNumber(weight, true);
}

import { all, atMost, claim, treePath } from "wmst";
import { statesOf } from "wmst/generators";
import Mine from "./mine.js";

export default claim({
  id: "my-lemma-3",
  source: "Lemma 3",
  statement: "no edge outside my tree is predicted lighter than an unseen edge on its cycle",
  forAll: statesOf(Mine, { fields: ["tree"] }),
  holds({ instance: { graph, predicted }, fields: { tree }, unseen }) {
    const outside = [...predicted.keys()].filter((edge) => !tree.has(edge));
    const cycle = (closer) => treePath(graph, tree, closer).filter((edge) => unseen.has(edge));
    return all(outside.flatMap((closer) => cycle(closer).map((edge) => atMost(predicted[edge], predicted[closer]))));
  },
});

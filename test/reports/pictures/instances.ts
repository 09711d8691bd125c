import { combinations, range } from "../../../src/support/lists.ts";

export const HOSTILE_NAMES = [
  "</svg><script>alert(1)</script>",
  '\\input{x}$&%#_^~"',
  "\u001b[31m&amp;\\N",
  "東京₁₂--x",
];

export function instanceJson(ends, weights = (edge) => [edge + 1, ((edge * 7) % 5) + 1]) {
  const edges = ends.map(([u, v], edge) => {
    const [predicted, actual] = weights(edge).map(String);
    return { u: String(u), v: String(v), predicted, actual };
  });
  return JSON.stringify({ version: 1, edges });
}

export const complete = (vertices) => [...combinations(vertices, 2)];

export const INSTANCES = {
  hostile: instanceJson(complete(HOSTILE_NAMES)),
  dense: instanceJson(complete(range(7))),
  parallel: instanceJson([
    [0, 1],
    [1, 0],
    [0, 1],
    [1, 2],
    [2, 0],
    [0, 2],
  ]),
  long: instanceJson(complete(range(4)), (edge) => [`1e${edge * 60}`, `${edge + 1}.123456789012345`]),
  grid: instanceJson(range(20).flatMap((v) => [...(v % 5 < 4 ? [[v, v + 1]] : []), ...(v < 15 ? [[v, v + 5]] : [])])),
};

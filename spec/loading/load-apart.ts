import { type Algorithm, isReference, reference } from "../../src/problem/algorithms/algorithm.ts";
import { builtInAlgorithm } from "../../src/problem/algorithms/built-in.ts";
import { fingerprint, rememberSource } from "../../src/problem/algorithms/fingerprint.ts";
import { withStart } from "../../src/user-code/guard/definition.ts";
import { definitionOf, guarded } from "../../src/user-code/guard/guarded.ts";
import { weightKind } from "../../src/user-code/guard/weight-kind.ts";
import { Globals } from "../../src/user-code/isolation/globals.ts";

type Side = readonly [name: string, load: () => Promise<Algorithm>];

/**
 * Loads the sides of a diff or a conjecture. If any sets a global as it is imported, each then runs under its own.
 * Otherwise a helper on a prototype, or a setting in `process.env`, would be the same on all sides, whatever had changed.
 */
export async function loadApart<const Sides extends readonly Side[]>(
  ...sides: Sides
): Promise<{ -readonly [Position in keyof Sides]: Algorithm }> {
  const loaded: [Algorithm, Globals][] = [];
  for (const side of sides) loaded.push(await Globals.of(...side));
  if (sides.filter(([name]) => !builtInAlgorithm(name)).length > 1) Globals.keepApart();
  const setsNone = loaded.every(([, globals]) => globals.isEmpty);
  return loaded.map(([algorithm, globals]) => (setsNone ? algorithm : under(globals, algorithm))) as never;
}

function under(globals: Globals, algorithm: Algorithm): Algorithm {
  if (weightKind(algorithm) === "text") return algorithm;
  const within =
    <Given extends unknown[], Result>(call: (...given: Given) => Result) =>
    (...given: Given) => {
      globals.install();
      return call(...given);
    };
  const code = withStart(definitionOf(algorithm)) as Algorithm;
  const start: Algorithm["start"] = (graph, predicted) => {
    const decide = code.start(graph, predicted);
    return typeof decide === "function" ? within(decide) : decide;
  };
  const { name } = algorithm;
  const definition = isReference(code)
    ? reference({ name, begin: within(code.begin.bind(code)), arrive: within(code.arrive.bind(code)) })
    : { name, numbers: weightKind(algorithm) === "numbers", start: within(start) };
  const own = guarded(definition);
  rememberSource(own, fingerprint(algorithm));
  return own;
}

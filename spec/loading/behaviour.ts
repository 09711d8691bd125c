import * as fc from "fast-check";
import { arbitraryInstance } from "../../generators/arbitraries/arbitraries.ts";
import { connectedMultigraphs } from "../../generators/enumerators/connected-multigraphs.ts";
import type { InstanceOptions } from "../../generators/sampling/draw-instance.ts";
import type { Claim } from "../../src/claims/claim.ts";
import type { Settings } from "../../src/claims/settings.ts";
import { isShipped } from "../../src/claims/shipped.ts";
import { describeInput } from "../../src/engines/cross-check/objection.ts";
import { statements } from "../../src/engines/cross-check/path-samples.ts";
import { explore } from "../../src/engines/tracing/explorer.ts";
import { GuardedChoices } from "../../src/engines/tracing/guarded-choices.ts";
import { Space } from "../../src/engines/tracing/space.ts";
import { formOf, SymbolicWeight } from "../../src/engines/tracing/symbolic-weight.ts";
import { subjectsOf } from "../../src/engines/walk.ts";
import { takesNumbers } from "../../src/problem/algorithms/algorithm.ts";
import { pickerFor } from "../../src/problem/choices/random-picks.ts";
import { copyGraph } from "../../src/problem/graphs/graph.ts";
import { parseGraph6 } from "../../src/problem/graphs/graph6.ts";
import { allWeights, type Instance, instanceOf, type OrderedInstance } from "../../src/problem/instance.ts";
import { exact } from "../../src/problem/numbers/arithmetic.ts";
import { rationalOfFloat } from "../../src/problem/numbers/floats.ts";
import { Rational } from "../../src/problem/numbers/rational.ts";
import type { Weight } from "../../src/problem/numbers/weight.ts";
import { digest } from "../../src/support/digest.ts";
import { messageOf } from "../../src/support/errors.ts";
import { type AlgorithmDefinition, beginRun, isAlgorithm } from "../../src/user-code/guard/definition.ts";
import { exportedClaims } from "./exported-claims.ts";

const SAMPLES = { ofCode: 200, large: 20, ofScope: 60, ofLiteral: 6, ofClaim: 30, ofPaths: 200 };
const MAX_EDGES = 80;
const TRACED = [
  { graph: parseGraph6("A_"), order: [0] },
  { graph: parseGraph6("Bw"), order: [0, 1, 2] },
  { graph: parseGraph6("Bw"), order: [2, 1, 0] },
  { graph: parseGraph6("C~"), order: [5, 0, 4, 1, 3, 2] },
];
/** Code on plain numbers has paths only where our loader has rewritten it, so they cannot be compared. */
const NO_PATHS = "has none";
const FOR_CLAIMS = { profile: "quick", seed: 1, maxVertices: 4 } as const;
/** Our loader takes more than Node does, which is no difference in what the program means. */
const FAILS_TO_LOAD =
  /Cannot find (module|package)|ERR_(REQUIRE|IMPORT|UNKNOWN_FILE|UNSUPPORTED)|require is not defined/;

/** What a module's exports do on seeded samples, by a phrase that names the case. Null stands for a failure to load more code. */
export type Behaviour = Record<string, string | null>;

/** Takes the exports of an algorithm's module, a measure's, or one with claims. `literals` are weights that are worth a try. */
export async function behaviourOf(
  exports: Readonly<Record<string, unknown>>,
  literals: readonly number[] = [],
  settings: Settings = FOR_CLAIMS,
): Promise<Behaviour> {
  const { claims } = await exportedClaims(exports, "").catch(() => ({ claims: [] }));
  // Compiled CommonJS has its default export inside the one that Node gives it.
  const code = Object(exports.default).default ?? exports.default;
  const { measure = code } = Object(code);
  // An algorithm's module, or a measure's, may export claims too.
  const hasCode = claims.length === 0 || isAlgorithm(code) || (typeof measure === "function" && measure.length > 0);
  const cases = [
    ...(hasCode ? casesOfCode(Object(code), literals, settings) : []),
    ...claims.flatMap((claim) => casesOfClaim(claim, settings)),
  ];
  return Object.fromEntries(cases.map(([what, run]) => [what, outcomeOf(run)]).filter(([, each]) => each !== NO_PATHS));
}

type Case = [what: string, run: () => string];

function outcomeOf(run: () => string): string | null {
  try {
    return run();
  } catch (error) {
    return FAILS_TO_LOAD.test(`${Object(error).code} ${messageOf(error)}`) ? null : "throws";
  }
}

/** The graphs and weights that a job asks for, and that no other sample has. */
function askedFor({ graphs, weights, parallelEdges }: Settings): Pick<Settings, "graphs" | "weights">[] {
  const small = graphs?.filter(({ edges }) => edges.length <= MAX_EDGES);
  return [
    ...(small?.length || weights ? [{ graphs: small?.length ? small : undefined, weights }] : []),
    ...(parallelEdges === "included" && !graphs
      ? [{ graphs: [2, 3, 4].flatMap((m) => connectedMultigraphs(m)), weights }]
      : []),
  ];
}

function casesOfClaim(claim: Claim, settings: Settings): Case[] {
  if (isShipped(claim)) return [];
  const { inputs } = claim.forAll;
  const samples = [
    FOR_CLAIMS,
    ...askedFor(settings).map((asked) => ({
      ...FOR_CLAIMS,
      maxVertices: asked.graphs ? undefined : FOR_CLAIMS.maxVertices,
      ...asked,
    })),
  ].flatMap((each) => {
    const sampling = inputs.sample(each);
    return "inapplicable" in sampling ? [] : fc.sample(sampling.arbitrary, { seed: 1, numRuns: SAMPLES.ofClaim });
  });
  const cases = samples.map((input): Case => {
    const formulas = () => Array.from(subjectsOf(claim.forAll, input, pickerFor(1)), (subject) => claim.holds(subject));
    return [`${claim.id} ${describeInput(input)}`, () => `states the formula ${shortDigest(formulas())}`];
  });
  const paths = () => {
    const scope = inputs.enumerate("symbolic", { ...FOR_CLAIMS, maxVertices: 3 }, true);
    const region = "inapplicable" in scope ? undefined : scope.regions.at(-1);
    if (!region) return NO_PATHS;
    return pathsOf(region.grid.length, (space) =>
      statements(claim, claim.forAll.model(region.shape, space.variables), new GuardedChoices(space)),
    );
  };
  return [...cases, [`${claim.id} on unknown weights`, paths]];
}

function casesOfCode(code: { readonly measure?: unknown }, literals: readonly number[], settings: Settings): Case[] {
  const drawn = (options: InstanceOptions, numRuns: number) =>
    fc.sample(arbitraryInstance(options), { seed: 1, numRuns });
  const near = (value: number) => [1, 2, value, value + 1].map(rationalOfFloat);
  // Smallest first, since a message shows the first that differs.
  const size = (instance: OrderedInstance) => allWeights(instance).join().length;
  const outcomeOn = (instance: Run) =>
    isAlgorithm(code) ? acceptedBy(code, instance) : Reflect.apply(Object(code.measure ?? code), code, [instance]);
  const cases = [
    ...drawn({ maxVertices: 6, weightKinds: ["ties", "integers", "extreme"] }, SAMPLES.ofCode),
    ...drawn(
      { minVertices: 7, maxVertices: 40, maxEdges: MAX_EDGES, weightKinds: ["ties", "integers"] },
      SAMPLES.large,
    ),
    ...askedFor(settings).flatMap(({ graphs, weights }) =>
      drawn({ maxVertices: 4, graphs, values: weights }, SAMPLES.ofScope),
    ),
    ...literals.flatMap((value) => drawn({ minVertices: 3, maxVertices: 4, values: near(value) }, SAMPLES.ofLiteral)),
  ]
    .sort((a, b) => size(a) - size(b))
    .map(
      (instance): Case => [
        describeInput({ shape: instance.graph, weights: allWeights(instance) as Rational[], order: instance.order }),
        () => (isAlgorithm(code) ? `accepts {${outcomeOn(instance)}}` : `gives ${outcomeOn(instance)}`),
      ],
    );
  const traced = TRACED.map(
    ({ graph, order }): Case => [
      `on the edges ${graph.edges.map((ends) => ends.join("–")).join(" ")} with unknown weights in the order ${order.join(" ")}`,
      () => pathsOf(2 * order.length, (space) => outcomeOn({ ...instanceOf(graph, space.variables), order })),
    ],
  );
  return takesNumbers(code) ? cases : [...cases, ...traced];
}

/** Stands for the comparisons that the code makes, and for its results. It shows a threshold that no sample would hit. */
function pathsOf(unknowns: number, run: (space: Space) => unknown): string {
  const [space, paths]: [Space, unknown[]] = [new Space(unknowns), []];
  for (const { facts, result } of explore(space, () => run(space))) {
    const conditions = facts.atoms().map(({ form, strict }) => [form.key, strict]);
    if (paths.push([conditions, result instanceof Error || result]) === SAMPLES.ofPaths) break;
  }
  return `takes the paths ${shortDigest(paths)}`;
}

/** Of plain data with weights in it. The wording of a formula does not count. */
function shortDigest(value: unknown): string {
  const plain = (part: unknown): unknown => {
    if (part instanceof SymbolicWeight) return formOf(part).key;
    if (part instanceof Rational || Object(part) !== part) return String(part);
    return Object.entries(Object(part)).flatMap(([name, field]) => (name === "label" ? [] : [name, plain(field)]));
  };
  return digest(JSON.stringify(plain(value))).slice(0, 6);
}

type Run = Instance & { readonly order: readonly number[] };

function acceptedBy(definition: AlgorithmDefinition, { graph, predicted, actual, order }: Run): number[] {
  const given = (weight: Weight) => (takesNumbers(definition) ? exact(weight).approximate() : weight.scale(1));
  const [run, weights] = [beginRun(definition, copyGraph(graph), predicted.map(given)), actual.map(given)];
  return order.filter((edge) => run.arrive(edge, weights[edge]));
}

import { expect, test } from "vitest";
import { conjectureClaim } from "../../../spec/conjecture.ts";
import { algorithmClaims, relationClaim } from "../../../spec/index.ts";
import { check, EdgeSet, ftp, gftp, kruskal, reference } from "../../../src/index.ts";
import { guarded } from "../../../src/user-code/guard/guarded.ts";

const PROOF = { engines: ["symbolic"], graphs: ["Bw"] };
const variant = (changes, base = ftp) => reference({ ...base, name: "mine", ...changes });
async function reportOn(id, algorithm, options = PROOF, as = undefined) {
  const claim = algorithmClaims(algorithm, { as }).find((each) => each.id === id);
  return (await check(claim, options))[0];
}

/** Right only if the first tree is Kruskal's. */
const twoTrees = variant({
  arrive: ({ graph, predicted }, memory, edge) => ({
    accepted: memory.tree.has(edge) && kruskal(graph, predicted).has(edge),
    memory,
  }),
});
/** By default it is FtP. Its other option is a valid tree, but the one that looks worst. */
const contrary = variant({
  begin({ graph, predicted }, choices) {
    const sign = choices.anyOf([1, -1]);
    return {
      tree: kruskal(
        graph,
        predicted.map((weight) => weight.scale(sign)),
      ),
    };
  },
});

test.each(["random", "exhaustive", "symbolic"])(
  "a fault under other ties than the default is found: %s",
  async (engine) => {
    expect((await reportOn("valid-tree", twoTrees, { engines: [engine], graphs: ["Bw"] })).verdict).toBe("refuted");
  },
);

test("so is one that only conformance, a mean or a conjecture shows", async () => {
  expect((await reportOn("conformance", contrary, PROOF, "ftp")).verdict).toBe("refuted");
  expect((await reportOn("gftp-random-order-upper", contrary, PROOF, "gftp")).verdict).toBe("refuted");
  const [report] = await check(conjectureClaim("alg <= opt + 2*eta", guarded(contrary)), PROOF);
  expect(report.verdict).toBe("refuted");
});

test("a correct one is proved, and each scope names its ties", async () => {
  const mine = variant({}, gftp);
  const passOf = ({ verdict, evidence }) => `${verdict}: ${evidence[0].scope.split(", ").at(-1)}`;
  expect(passOf(await reportOn("upper-bound", mine))).toBe("proved: all orders and ties");
  expect(passOf(await reportOn("conformance", mine, PROOF, "gftp"))).toBe("proved: all ties");
  expect(passOf((await check(relationClaim(ftp, contrary), PROOF))[0])).toBe("proved: default ties");
});

test.each([
  ["throws", { arrive: () => JSON.parse("{") }, "mine threw on edge"],
  ["prints", { begin: () => console.log("hi") }, 'printed "hi"'],
  ["returns no memory", { begin: () => 1 }, "must return its memory"],
  ["returns no decision", { arrive: (_, memory) => ({ accepted: 1, memory }) }, "true or false"],
  [
    "tosses a coin",
    { begin: (forecast, choices) => (Math.random() < 0.5 ? ftp : contrary).begin(forecast, choices) },
    "differently",
  ],
])("one that %s is refuted, as any algorithm is", async (_, changes, fault) => {
  const report = await reportOn("valid-tree", variant(changes), { engines: ["random"], samples: 5 });
  expect(report.counterexample.violation.fault).toContain(fault);
});

test("one whose memory is not plain data is not passed", async () => {
  const report = await reportOn("valid-tree", variant({ begin: () => ({ tree: EdgeSet.EMPTY, later: () => 1 }) }));
  expect(report).toMatchObject({ verdict: "undecided", reason: expect.stringContaining("not plain data") });
});

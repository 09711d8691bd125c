import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { claims } from "../../spec/index.ts";
import { theoremOf } from "../../spec/theorems.ts";

const HEADER = `# The claims

This page is generated from \`spec/\`. After a change there, \`npx vitest run test/spec/docs -u\` rewrites it.

## Notation

| Symbol | Meaning |
| --- | --- |
| n | The number of vertices |
| ŵ, w | Predicted and true weights. ĉ and c are their sums over a set of edges. |
| η, ε | The sum of the n − 1 largest errors \\|ŵ − w\\|, and η/OPT |
| η₁, η₂ | The sum of all errors; and OPT under max(ŵ, w) less OPT under min(ŵ, w) |
| T, U | GFtP's current tree, and the edges that have not arrived |
| T_FtP, T_GFtP, T_OPT | A minimum tree under ŵ, GFtP's final tree, and a minimum tree under w |
| φ | Maps each edge of T_FtP to the edge that GFtP swapped in for it, or to itself |
| T′, β, E_Blame | T′ starts as T_OPT. Each accepted edge e takes the place of a partner β(e) in it, and the errors of the edges in E_Blame pay for the difference. |
| E[…] | The exact mean over all arrival orders |
| G_{k,ℓ}, G_{k,δ,ℓ} | An edge (u,v) of weight 1 or δ, and ℓ vertices joined to both u and v. Their edges are predicted at k + 1, and weigh 2k + 1 in the first tree and 1 outside it. |
| B_M, staircase | Parallel edges with errors near k and near-ties of δ: see [rejecting tree edges](findings/rejecting.md) |
| Lifted | Made into a simple graph, as in Theorem 6: each copy of a bundle of m edges becomes a vertex that is joined to the m vertices of one light path |
| Eⱼ | In Algorithm 3, the edges from zⱼ to the path v₁ … v₂ₖ |

## How to read the table

- The paper leaves ties open, so each claim is about every first tree, heaviest edge, optimal tree and partner. In a mean,
  each tie is broken in the costliest way, and on the families also in the cheapest, which is what a lower bound needs.
- A claim is \`vacuous\` unless each of its witnesses occurs.
- "Provable" means that the symbolic engine applies. The other claims have no real parameter, or multiply two.
- A Coq theorem proves the claim for all graphs, or for all members of its family: see [proofs for all graphs](findings/coq.md).
- A claim about a family has its own range of parameters, which \`wmst verify\` prints. \`--max-vertices\`, \`--graph\` and
  \`--weights\` do not change it.
- The ratios of §2 allow an additive constant. The \`-additive\` claims show that the lower bounds pass every constant.
- Where a family has no real parameter, each play of its adversary counts as one case.
- Each \`erratum-\` claim is expected to be refuted. [The errata](findings/errata.md) explains them.
- The tests hold a negative control for each part of each claim: a planted fault, which that part must catch.

## Families and adversaries

\`wmst/generators\` exports each construction. The adversaries play against any algorithm, and return the instance and
the accepted edges.

| Source | Generator | Parameters that reach a given bound |
| --- | --- | --- |
| §1, Theorem 1 | \`triangleAdversary(algorithm, { k, K })\` | \`triangleBeating(f)\`, for ALG/OPT > f(η₂) |
| §2.5 | \`underpredictedTriangle(k)\` | \`lossForRatio(r)\`, for OPT + rη₁ with r < 1 |
| Theorem 5, Corollary 1 | \`book({ k, l }, firstTree?)\` | \`pagesForRatio(r)\`, for OPT + rη with r < 2 |
| Theorem 6 | \`fanAdversary(algorithm, { k, l })\` | \`fansForRatio(r)\`, for OPT + rη with r < 2 |
| Theorem 8 | \`book({ k, l, delta }, firstTree?)\` | \`pagesForExpectedRatio(r)\`, for a mean of OPT + rη with r < 1 |

## Claims

| Id | Source | Statement | Witnesses | Provable | Coq theorem |
| --- | --- | --- | --- | --- | --- |
`;

const cell = (text) => text.replace(/[|*]/g, "\\$&");

function row({ id, source, statement, witnesses, forAll }) {
  const theorem = theoremOf(id);
  const provable = "regions" in forAll.inputs.enumerate("symbolic", { profile: "quick" }, true) ? "yes" : "no";
  return `| \`${id}\` | ${[source, statement, Object.keys(witnesses).join("; "), provable, theorem ? `\`${theorem}\`` : "none"].map(cell).join(" | ")} |\n`;
}

test("docs/claims.md is up to date", async () => {
  await expect(HEADER + claims.map(row).join("")).toMatchFileSnapshot("../../docs/claims.md");
});

test("docs/findings/errata.md names each erratum and each correction", () => {
  const page = readFileSync(new URL("../../docs/findings/errata.md", import.meta.url), "utf8");
  const ids = claims.map(({ id }) => id).filter((id) => /^(erratum|corrected)-/.test(id));
  expect([...new Set(page.match(/(?<=`)(erratum|corrected)-[\w-]+(?=`)/g))].sort()).toEqual(ids.sort());
});

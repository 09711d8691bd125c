import type { Figure } from "./figure.ts";
import { between, distance, type Point } from "./geometry.ts";

/** At this scale, \footnotesize text fits the room that the figure leaves for it. */
const CENTIMETRES_PER_PIXEL = 0.02;
const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";
const WORDS: Readonly<Record<string, string>> = {
  "\\": "textbackslash",
  "~": "textasciitilde",
  "^": "textasciicircum",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
};

/** A picture to \input. */
export function figureTikz({ vertices, edges }: Figure, tree: readonly number[] = []): string {
  const lines = edges.map(({ from, control, to }, edge) => {
    const controls = [from, to].map((end) => place(between(end, control, 2 / 3)));
    const route = distance(control, between(from, to, 0.5)) < 1 ? "--" : `.. controls ${controls.join(" and ")} ..`;
    return `\\draw${tree.includes(edge) ? "[line width=2pt]" : ""} ${place(from)} ${route} ${place(to)};`;
  });
  const labels = edges.flatMap(({ label }) =>
    label ? `\\node[weights] at ${place(label)} {$${maths(label.text)}$};` : [],
  );
  const nodes = vertices.map((vertex) => `\\node[vertex] at ${place(vertex)} {${texText(vertex.text)}};`);
  return [
    "% Needs \\usepackage{tikz}. Each edge shows its predicted weight, and then its true weight.",
    "\\begin{tikzpicture}[font=\\footnotesize, weights/.style={fill=white, inner sep=1.5pt},",
    "    vertex/.style={draw, fill=white, rounded corners=7pt, minimum size=15pt, inner xsep=3pt, inner ysep=1pt}]",
    ...[...lines, ...labels, ...nodes].map((line) => `  ${line}`),
    "\\end{tikzpicture}\n",
  ].join("\n");
}

function place({ x, y }: Point): string {
  return `(${[x, -y].map((pixels) => Number((pixels * CENTIMETRES_PER_PIXEL).toFixed(2))).join(", ")})`;
}

function maths(weights: string): string {
  return weights
    .replace("→", "\\rightarrow")
    .replaceAll("≈", "{\\approx}")
    .replace(/e(-?\d+)/g, "\\cdot 10^{$1}");
}

function texText(text: string): string {
  return text
    .replace(/[\\~^<>|{}$&#%_]/g, (character) => (WORDS[character] ? `\\${WORDS[character]}{}` : `\\${character}`))
    .replace(
      /[₀-₉]+/g,
      (digits) => `\\textsubscript{${[...digits].map((digit) => SUBSCRIPTS.indexOf(digit)).join("")}}`,
    )
    .replace(/[-!?`'](?=[-`'])/g, "$&{}");
}

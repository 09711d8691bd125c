/** Each part of the paper, with the citations that lie in it. */
const SECTIONS: readonly (readonly [heading: string, cited: RegExp])[] = [
  ["§1, §2 Preliminaries and error measures", /^(§[12](\.\d)?|Def \d|Thm [12])$/],
  ["§3.1 Upper bounds", /^(§3(\.1)?|Alg [12](, 2)?|Thm [34]|Lemma 1)$/],
  ["§3.2 Lower bounds", /^(§3\.2|Alg 3|Thm [56]|Cor [12])$/],
  ["§4 Random order", /^(§4|Thm [789](, [89])?|Lemma [2-5])$/],
  ["§5 Open problems", /^§5$/],
];
const BEYOND = "Beyond the paper";

export const SECTION_HEADINGS = [...SECTIONS.map(([heading]) => heading), BEYOND];

/** The last thing that a claim's source cites, in brief: "Thm 2" for "Definition 1, Theorem 2". */
export function citationOf(source: string): string {
  const cited = source.match(/§\d(\.\d)?|(Algorithm|Corollary|Definition|Lemma|Theorem)s? \d+(, \d+)*/g)?.at(-1) ?? "";
  return cited.replace(/Theorems?/, "Thm").replace(/(Alg|Cor|Def)\w+/, "$1");
}

/** It goes by the source, which the shards of every release hold, so a new claim needs no entry here. */
export function sectionOf(source: string): string {
  const citation = source.includes("not in the paper") ? "" : citationOf(source);
  return SECTIONS.find(([, cited]) => cited.test(citation))?.[0] ?? BEYOND;
}

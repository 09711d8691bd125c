import { createHash } from "node:crypto";
import type { ClaimReport } from "../../../engines/report.ts";
import { Markup, markup } from "../../markup.ts";
import { type CaseSection, caseSectionHtml } from "./case-section.ts";
import { claimsSection } from "./claims-table.ts";
import { plotSection, type Series } from "./plot.ts";
import { SCRIPT } from "./script.ts";
import { STYLE } from "./style.ts";

export interface Page {
  readonly title: string;
  readonly reports?: readonly ClaimReport[];
  /** What the page opens with. */
  readonly figures?: Markup;
  /** Results that are best shown as the terminal shows them. */
  readonly text?: string | undefined;
  readonly sections: readonly CaseSection[];
  readonly series: readonly Series[];
}

/** One file that needs no other. Its policy lets it load nothing, and run only its own script. */
export function pageHtml({ title, reports, figures, text, sections, series }: Page): string {
  const digest = createHash("sha256").update(SCRIPT).digest("base64");
  const gallery = markup`<h2>Instances</h2><p>A label such as “★2: 3 → 1” gives an edge's index, its predicted weight ŵ and its true weight w. A star marks an optimal tree. Step through a run with the buttons, or the ← and → keys.</p>\n${sections.map(caseSectionHtml)}`;
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${digest}'">
<title>${title}</title><style>${new Markup(STYLE)}</style></head>
<body><h1>${title}</h1>
${figures}${reports && claimsSection(reports)}${text !== undefined && markup`<pre>${text}</pre>`}${sections.length > 0 && gallery}${plotSection(series)}
<script>${new Markup(SCRIPT)}</script></body></html>
`.text;
}

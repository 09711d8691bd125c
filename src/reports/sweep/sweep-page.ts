import type { SweepResult } from "../../runner/sweep/sweep.ts";
import { markup } from "../pictures/markup.ts";
import { pageHtml } from "../pictures/page/page.ts";
import { plotCaption, sweepPlot } from "./sweep-plot.ts";
import { sweepText } from "./sweep-text.ts";

/** The table, and the ratio against both measures of the error. */
export function sweepHtml(sweep: SweepResult, file: string): string {
  const plots = (["epsilon", "noise"] as const).map(
    (axis) =>
      markup`<figure class="print">${sweepPlot(sweep, axis)}<figcaption>${plotCaption(sweep, axis)}</figcaption></figure>`,
  );
  const figures = markup`<div class="panels">${plots}</div>`;
  return pageHtml({ title: `wmst sweep ${file}`, figures, text: sweepText(sweep), sections: [], series: [] });
}

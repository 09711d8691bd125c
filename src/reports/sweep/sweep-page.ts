import type { SweepResult } from "../../runner/sweep/sweep.ts";
import { at } from "../../support/lists.ts";
import { markup } from "../markup.ts";
import { pageHtml } from "../pictures/page/page.ts";
import { type ErrorAxis, plotCaption, sweepPlot } from "./sweep-plot.ts";
import { sweepText } from "./sweep-text.ts";

/** The table, and the ratio against both measures of the error. */
export function sweepHtml(sweep: SweepResult, file: string): string {
  // Along an axis on which all runs stand at one place, a plot adds nothing to the table.
  const varies = (axis: ErrorAxis) => sweep.runs.some((run) => !run[axis].eq(at(sweep.runs, 0)[axis]));
  const plots = (["epsilon", "noise"] as const)
    .filter(varies)
    .map(
      (axis) =>
        markup`<figure class="print">${sweepPlot(sweep, axis)}<figcaption>${plotCaption(sweep, axis)}</figcaption></figure>`,
    );
  const figures = markup`<div class="panels">${plots}</div>`;
  return pageHtml({ title: `wmst sweep ${file}`, figures, text: sweepText(sweep), sections: [], series: [] });
}

import type { Markup } from "../markup.ts";
import { markup } from "../markup.ts";
import { type Figure, FONT_SIZE, type Label } from "./figure.ts";
import { along, type Curve } from "./geometry.ts";

export interface SvgOptions {
  /** Edges to draw thick. */
  readonly tree?: readonly number[] | undefined;
  /** Adds the hidden bands and badges that a page shows as it steps through a run. */
  readonly stepped?: boolean;
  /** Edges for a page to bring out on request. */
  readonly optimal?: readonly number[];
}

/** Black on white, by attributes alone, so that every program reads it. A page restyles it through the classes. */
export function figureSvg({ frame, vertices, edges }: Figure, options: SvgOptions = {}): Markup {
  const { tree = [], stepped = false, optimal = [] } = options;
  const { width, height } = frame;
  const [left, top] = [frame.x - width / 2, frame.y - height / 2];
  const [thick, starred] = [new Set(tree), new Set(optimal)];
  const bands = edges.map((edge, index) => markup`<path class="band" data-edge="${index}" d="${pathOf(edge)}"/>\n`);
  const lines = edges.map(
    (edge, index) =>
      markup`<path class="line" data-edge="${index}"${starred.has(index) && markup` data-optimal=""`} d="${pathOf(edge)}" stroke-width="${thick.has(index) ? 5 : 1.2}"><title>${edge.title}</title></path>\n`,
  );
  const labels = edges.map((edge, index) => {
    const { label, title } = edge;
    const corner = label ? { x: label.x - label.width / 2, y: label.y - label.height / 2 } : along(edge, 0.5);
    const badge = markup`<g class="badge" transform="translate(${corner.x} ${corner.y})"><circle r="8"/><text dy="0.35em"/></g>`;
    return markup`<g class="label" data-edge="${index}"><title>${title}</title>${label && boxed(label, 3, "none")}${stepped && badge}</g>\n`;
  });
  const nodes = vertices.map(
    (vertex) =>
      markup`<g class="vertex"><title>${vertex.title}</title>${boxed(vertex, vertex.height / 2, "#000")}</g>\n`,
  );
  return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="${left} ${top} ${width} ${height}" font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="${FONT_SIZE}" text-anchor="middle">
<title>A graph whose edges are labelled predicted weight → true weight</title>
<rect class="paper" x="${left}" y="${top}" width="${width}" height="${height}" fill="#fff"/>
<g fill="none" stroke="#000">
${stepped && bands}${lines}</g>
${labels}${nodes}</svg>`;
}

function pathOf({ from, control, to }: Curve): Markup {
  return markup`M${from.x} ${from.y}Q${control.x} ${control.y} ${to.x} ${to.y}`;
}

function boxed({ x, y, width, height, text }: Label, radius: number, outline: string): Markup {
  return markup`<rect x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="${radius}" fill="#fff" stroke="${outline}"/><text x="${x}" y="${y}" dy="0.35em">${text}</text>`;
}

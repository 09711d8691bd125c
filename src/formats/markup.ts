import { printable } from "../support/printable.ts";

/** Text for XML, SVG or HTML, also inside double quotes. XML cannot hold most control characters, so they are spelt out. */
export function escapeMarkup(text: string): string {
  const lines = text.split("\n").map(printable).join("\n");
  return lines.replace(/[\ufffe\uffff]/g, "\ufffd").replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

import { printable } from "../support/printable.ts";

/** Markup that is safe to put in XML, SVG or HTML. Only `markup` makes it, so text cannot get in without being escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template tag that escapes every string, and rounds every number to what a screen can show. */
export function markup(template: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return new Markup(template.reduce((text, piece, index) => text + written(contents[index - 1]) + piece));
}

function written(content: Content): string {
  if (content === false || content === undefined) return "";
  if (typeof content === "string") return escapeMarkup(content);
  if (typeof content === "number") return String(Math.round(content * 10) / 10);
  return content instanceof Markup ? content.text : content.map(written).join("");
}

/** Safe inside double quotes too. XML cannot hold most control characters, so they are spelt out. */
function escapeMarkup(text: string): string {
  const lines = text.split("\n").map(printable).join("\n");
  return lines.replace(/[\ufffe\uffff]/g, "\ufffd").replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

import GithubSlugger from "github-slugger";
import { marked } from "marked";

/** A page's code blocks, each with the paragraph that leads into it; the targets of its links; and its anchors. */
export function parsePage(markdown) {
  const slugger = new GithubSlugger();
  const page = { blocks: [], links: [], anchors: [] };
  let lead = "";
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === "paragraph") lead = token.text;
    if (token.type === "link" || token.type === "image") page.links.push(token.href);
    if (token.type === "heading") page.anchors.push(slugger.slug(token.text));
    if (token.type === "code") page.blocks.push({ language: token.lang, text: token.text, lead });
    if (token.type === "heading" || token.type === "code") lead = "";
  });
  return page;
}

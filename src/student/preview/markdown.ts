import MarkdownIt from 'markdown-it';

/** Where a brief links for the rules that every kata shares, and where the page has them. */
const SHARED_RULES = /^\.\.\/README\.md(#.*)?$/;

/** A brief or walkthrough as HTML, less its title, which the page shows itself. Raw HTML stays text. */
export function markdownHtml(source: string): string {
  const markdown = new MarkdownIt();
  const tokens = markdown.parse(source, {});
  if (tokens[0]?.tag === 'h1') tokens.splice(0, 3);
  for (const token of tokens.flatMap((block) => [block, ...(block.children ?? [])])) {
    if (/^h[1-5]$/.test(token.tag)) token.tag = `h${Math.max(3, Number(token.tag[1]) + 1)}`;
    if (token.type !== 'link_open') continue;
    const href = String(token.attrGet('href'));
    if (SHARED_RULES.test(href)) token.attrSet('href', '#shared-rules');
    else if (/^https?:/.test(href)) token.attrSet('target', '_blank');
    // The preview serves no files, so a link to one would lead nowhere.
    else token.attrs = null;
  }
  return markdown.renderer.render(tokens, markdown.options, {});
}

import MarkdownIt from 'markdown-it';
import { headingsIn } from '../../grading/catalog/headings.ts';
import { highlight } from './highlight.ts';

/** Where a brief links for the rules that every kata shares, and where the page has them. */
const SHARED_RULES = /^\.\.\/README\.md(#.*)?$/;
const BRIEF = /^(\.\/)?README\.md(#.*)?$/;
const LESSON = /^(?:\.\/)?LESSON\.md(?:#(.*))?$/;

const markdown: InstanceType<typeof MarkdownIt> = new MarkdownIt({
  highlight: (code, language) =>
    (/^[jt]sx?$/.test(language) ? highlight(code) : [])
      .map(({ text, kind }) => {
        const html = markdown.utils.escapeHtml(text);
        return kind ? `<span class="token-${kind}">${html}</span>` : html;
      })
      .join(''),
});

/** A brief, lesson or walkthrough as HTML, less its title, which the page shows itself. Raw HTML stays text. */
export function markdownHtml(source: string, { isLesson = false } = {}): string {
  const tokens = markdown.parse(source, {});
  for (const { line, anchor } of isLesson ? headingsIn(source) : [])
    tokens
      .find(({ type, map }) => type === 'heading_open' && map?.[0] === line)
      ?.attrSet('id', `lesson-${anchor}`);
  if (tokens[0]?.tag === 'h1') tokens.splice(0, 3);
  for (const token of tokens.flatMap((block) => [block, ...(block.children ?? [])])) {
    if (/^h[1-5]$/.test(token.tag)) token.tag = `h${Math.max(3, Number(token.tag[1]) + 1)}`;
    if (token.type !== 'link_open') continue;
    const href = String(token.attrGet('href'));
    const inLesson = LESSON.exec(isLesson && href.startsWith('#') ? `LESSON.md${href}` : href);
    if (SHARED_RULES.test(href)) token.attrSet('href', '#shared-rules');
    else if (inLesson) token.attrSet('href', `#lesson-${inLesson[1] ?? ''}`);
    else if (isLesson && BRIEF.test(href)) token.attrSet('href', '#brief');
    else if (/^https?:/.test(href)) token.attrSet('target', '_blank');
    // The preview serves no files, so a link to one would lead nowhere.
    else token.attrs = null;
  }
  return markdown.renderer.render(tokens, markdown.options, {});
}

import { type Token, Tokenizer, TokenizerMode } from 'parse5';
import { html } from '../html/html.ts';

const NAME = /^[a-z][a-z\d:_-]*$/;
/** Their content is not markup, and is never shown. */
const UNSHOWN = /^(script|style|iframe|noscript|noembed|noframes|xmp)$/;
/** They load, lead away, hold a document, or can rewrite an attribute. */
const ACTIVE =
  /^(html|head|base|link|meta|template|plaintext|frame|frameset|fencedframe|portal|object|embed|applet|set|animate.*)$/;
const ACTIVE_ATTRIBUTE =
  /^(on.+|.*(href|src|srcset|action|target)|srcdoc|ping|poster|background|autofocus|autoplay)$/;

interface InertMarkup {
  markup: string;
  /** What its `<style>` elements held. */
  css: string;
  classes: Set<string>;
}

/**
 * Writes a stranger's HTML again, without what acts. Every `<` of the result opens a tag that was let through, so no
 * way of parsing it gives another. No tree is built, since misnested tags can make one many times the size of its text.
 */
export function inertMarkup(source: string): InertMarkup {
  const result: InertMarkup = { markup: '', css: '', classes: new Set() };
  let unshown: string | undefined;
  const isKept = (tag: string): boolean => NAME.test(tag) && !UNSHOWN.test(tag) && !ACTIVE.test(tag);
  const onText = ({ chars }: Token.CharacterToken): void => {
    if (unshown === 'style') result.css += chars;
    else if (!unshown) result.markup += String(html`${chars}`);
  };
  const ignore = (): void => {};
  const tokenizer = new Tokenizer(
    {},
    {
      onStartTag({ tagName, attrs, selfClosing }) {
        if (UNSHOWN.test(tagName) && !selfClosing) {
          unshown = tagName;
          tokenizer.state = TokenizerMode.RAWTEXT;
        }
        if (!isKept(tagName)) return;
        for (const name of attrs.find((one) => one.name === 'class')?.value.split(/\s+/) ?? [])
          result.classes.add(name);
        const attributes = attrs.map((one) => attributeText(tagName, one)).join('');
        result.markup += `<${tagName}${attributes}${selfClosing ? '/' : ''}>`;
      },
      onEndTag({ tagName }) {
        unshown = undefined;
        if (isKept(tagName)) result.markup += `</${tagName}>`;
      },
      onCharacter: onText,
      onWhitespaceCharacter: onText,
      onNullCharacter: ignore,
      onComment: ignore,
      onDoctype: ignore,
      onEof: ignore,
    },
  );
  tokenizer.write(source, true);
  return result;
}

function attributeText(tag: string, { name, value }: Token.Attribute): string {
  // A link needs some address to look like one.
  if (tag === 'a' && name === 'href') return ' href="about:srcdoc#"';
  const isOwn =
    (tag === 'img' && name === 'src' && value.startsWith('data:image/')) ||
    (tag === 'use' && name.endsWith('href') && value.startsWith('#'));
  const isKept = NAME.test(name) && (isOwn || !ACTIVE_ATTRIBUTE.test(name));
  return isKept ? ` ${name}="${String(html`${value}`)}"` : '';
}

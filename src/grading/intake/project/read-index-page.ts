import type { Files } from '../work.ts';
import { attributeOf, type HtmlElement, innerHtml, parseHtml } from './html.ts';
import { textAt } from './paths.ts';
import type { IndexPage } from './project.ts';

interface ReadPage {
  page: IndexPage;
  /** The work's own module scripts. */
  modules: string[];
  /** The scripts and style sheets that are not loaded, each as a phrase. */
  ignored: string[];
}

const NOT_CONTENT = new Set(['script', 'noscript', 'style', 'link', 'base', 'meta']);
const ONLY_FONTS = /fonts?\b|font-?awesome|typekit|icons?\b/i;
const TAILWIND_CDNS = [
  [/cdn\.tailwindcss\.com/, 3],
  [/@tailwindcss\/browser/, 4],
] as const;

/** Whether a style sheet from the web is for more than fonts or icons, and so might hide something. */
export function mayHideThings(address: string): boolean {
  return !ONLY_FONTS.test(address);
}

/** `fileAt` gives the file of the work that an address in the page means. */
export function readIndexPage(
  files: Files,
  file: string,
  fileAt: (address: string) => string | undefined,
): ReadPage {
  const elements = parseHtml(file, textAt(files, file).replaceAll('%PUBLIC_URL%', ''));
  const named = (tag: string): HtmlElement | undefined => elements.find(({ tagName }) => tagName === tag);
  const attributesOf = (tag: string): [string, string][] =>
    named(tag)?.attrs.map(({ name, value }) => [name, value]) ?? [];
  const sheets: IndexPage['sheets'] = [];
  const modules: string[] = [];
  const ignored: string[] = [];
  let tailwind: IndexPage['tailwind'];

  for (const element of elements) {
    const address = attributeOf(element, element.tagName === 'link' ? 'href' : 'src');
    const own = address === undefined ? undefined : fileAt(address);
    const type = attributeOf(element, 'type') ?? '';
    if (element.tagName === 'style') sheets.push({ css: innerHtml(element) });
    if (element.tagName === 'link' && address && /stylesheet/i.test(attributeOf(element, 'rel') ?? '')) {
      if (own) sheets.push({ file: own });
      else if (/^(https?:)?\/\//i.test(address) && mayHideThings(address))
        ignored.push(withoutQuery(address));
    }
    if (element.tagName !== 'script' || /json|template/i.test(type)) continue;
    const cdn = TAILWIND_CDNS.find(([pattern]) => pattern.test(address ?? ''));
    if (cdn) tailwind = cdn[1];
    else if (own && type === 'module') modules.push(own);
    else ignored.push(address === undefined ? 'an inline script' : withoutQuery(address));
  }

  for (const element of elements) {
    element.childNodes = element.childNodes.filter(({ nodeName }) => !NOT_CONTENT.has(nodeName));
  }
  const [body = '', title = ''] = [named('body'), named('title')].map((one) => one && innerHtml(one));
  const attributes = { html: attributesOf('html'), body: attributesOf('body') };
  return { page: { file, body, title, attributes, sheets, tailwind }, modules, ignored };
}

/** A query may hold a key. */
function withoutQuery(address: string): string {
  return address.replace(/[?#].*/s, '').slice(0, 200);
}

import { declarationsOf } from 'react-katas/kit';

/** Tags that a browser styles by itself. */
const STYLED_TAGS = new Set(['b', 'strong', 'em', 'i', 'u', 'mark']);

/** Every class and style on a link, its parent and what it holds. */
export function looksOf(link: Element): string[] {
  return [
    ...marksOf(link),
    ...marksOf(link.parentElement!).map((mark) => `${mark} on its parent`),
    ...Array.from(link.querySelectorAll('*')).flatMap((child) =>
      marksOf(child).map((mark) => `${mark} inside it`),
    ),
  ];
}

function marksOf(element: Element): string[] {
  return [
    ...Array.from(element.classList, (name) => `the class "${name}"`),
    ...declarationsOf(element).map((declaration) => `the style "${declaration}"`),
    ...(STYLED_TAGS.has(element.localName) ? [`a <${element.localName}>`] : []),
  ];
}

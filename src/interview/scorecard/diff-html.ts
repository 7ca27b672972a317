import { html, type Html } from '../../reports/html/html.ts';
import { inert } from '../../text/inert.ts';

const LINE_KINDS: Record<string, string> = { '+': 'added', '-': 'removed', '@': 'muted' };

/** `inert` spells out the direction marks that could make code read as something else. */
export function diffHtml(lines: readonly string[]): Html {
  const line = (text: string): Html =>
    html`<span class="${LINE_KINDS[text.charAt(0)] ?? ''}">${inert(text)}</span>`;
  return html`<pre>${lines.map(line)}</pre>`;
}

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { type Content, html, type Html, trusted } from './html.ts';

const THEME = readFileSync(new URL('theme.css', import.meta.url), 'utf8');

export interface HtmlDocument {
  title: string;
  body: Content;
  /** Our own styles, after the shared theme. */
  css?: string;
  /** Our own script. It is the only one that the page may run. */
  script?: string;
  /** Our own server sends it, so it may call that server. It may have no style attribute. */
  isServed?: boolean;
}

/** A whole document, in light and dark. Its policy lets it load nothing. */
export function page({ title, body, css = '', script, isServed }: HtmlDocument): Html {
  const styles = THEME + css;
  const policy = [
    "default-src 'none'",
    // A replay's frames inherit this policy, and hold their images as data.
    isServed ? `style-src ${hashOf(styles)}; connect-src 'self'` : "style-src 'unsafe-inline'; img-src data:",
    `script-src ${script ? hashOf(script) : "'none'"}`,
    "base-uri 'none'; form-action 'none'",
  ].join('; ');
  // prettier-ignore
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${title}</title>
<style>${trusted(styles)}</style>
</head>
<body>
${body}
${script && html`<script type="module">${trusted(script)}</script>`}
</body>
</html>
`;
}

/** Browsers hash a script or a style after turning its line ends into LF. */
function hashOf(source: string): string {
  return `'sha256-${createHash('sha256').update(source.replaceAll('\r\n', '\n')).digest('base64')}'`;
}

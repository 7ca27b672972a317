import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { type Content, html, type Html, trusted } from './html.ts';

const THEME = readFileSync(new URL('theme.css', import.meta.url), 'utf8');

export interface Page {
  title: string;
  body: Content;
  /** Our own styles, after the shared theme. */
  css?: string;
  /** Our own script. It is the only one that the page may run. */
  script?: string;
}

/** A whole offline document, in light and dark. Its policy lets it load nothing. */
export function page({ title, body, css = '', script }: Page): Html {
  // Browsers hash a script after turning its line ends into LF.
  const code = script?.replaceAll('\r\n', '\n');
  const scripts = code ? `'sha256-${createHash('sha256').update(code).digest('base64')}'` : "'none'";
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src ${scripts}; base-uri 'none'; form-action 'none'`;
  // prettier-ignore
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${title}</title>
<style>${trusted(THEME + css)}</style>
</head>
<body>
${body}
${code && html`<script type="module">${trusted(code)}</script>`}
</body>
</html>
`;
}

import { type ReactNode, useMemo } from 'react';
import { BASE_STYLE } from '../base-style.ts';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/** The page as the grader saw it. It is the student's HTML, so it gets no scripts, no origin and no network. */
export function Snapshot({ html }: { html: string }): ReactNode {
  const page = useMemo(() => disarm(html), [html]);
  return (
    <figure className="snapshot">
      <figcaption>The page at that moment</figcaption>
      <div>
        <iframe title="The page as the grader saw it" sandbox="" srcDoc={page} />
      </div>
    </figure>
  );
}

/** The policy stops loads. What it does not cover goes here: connection hints, refreshes and links. */
function disarm(html: string): string {
  const { documentElement: root } = new DOMParser().parseFromString(html, 'text/html');
  for (const element of root.querySelectorAll('link, meta, base, script, noscript, iframe, template'))
    element.remove();
  for (const link of root.querySelectorAll('a[href], area[href]')) link.setAttribute('href', 'about:srcdoc#');
  return `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><style>${BASE_STYLE}</style>${root.outerHTML}`;
}

import { BASE_STYLE } from '../html/base-style.ts';
import { inertMarkup } from './inert-markup.ts';

const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";
/** The recorder writes no more, but a shard's file may be forged. */
const LONGEST_HTML = 210_000;

/** An important rule in the first layer beats any in the work's sheets. Scrolling to the control needs no script. */
const MARKING = `@layer kata {
*, ::before, ::after { animation-duration: 0s !important; animation-delay: 0s !important; scroll-behavior: auto !important }
[data-kata-used] { outline: 4px solid #d6008f !important; outline-offset: 2px !important; scroll-margin: 60px; scroll-initial-target: nearest }
@supports not (scroll-initial-target: nearest) { html { scroll-snap-type: y mandatory } [data-kata-used] { scroll-snap-align: center } }
}`;

/**
 * One frame of a replay, as the `srcdoc` of an `<iframe sandbox="">`. The sandbox takes away scripts, forms and the
 * origin, the policy stops loads, and `inert` stops clicks and focus. `cssFor` is told which classes the frame has.
 */
export function inertPage(source: string, cssFor: (classes: ReadonlySet<string>) => string): string {
  const { markup, css, classes } = inertMarkup(source.slice(0, LONGEST_HTML));
  const styles = [MARKING + BASE_STYLE, cssFor(classes), css]
    .filter(Boolean)
    .map((sheet) => `<style>${sheet.replaceAll('</', '<\\/')}</style>`);
  // The frame's own <body> tag, if it has one, adds its attributes to this one.
  return `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}">${styles.join('')}<body inert>${markup}`;
}

import type { BuiltProgram } from '../bundle/build-program.ts';

/**
 * Why the emulator cannot vouch for a pass.
 * - `package`: a UI package that we do not ship. The emulator often fails such work wrongly, too.
 * - `layout`: the work depends on where things are, or on what the emulator only imitates.
 */
export type Doubt = 'package' | 'layout';

/** CSS, in a sheet or a style prop, that can put a control out of reach or that the emulator does not apply. */
const STYLES = [
  /position['"]?\s*[:=]\s*[^;,}]*(absolute|fixed|sticky)/i,
  /overflow['"]?\s*:\s*['"]?(hidden|clip)|pointer-?events|clip-?path|z-?index['"]?\s*:\s*['"]?-|grid-?area|content-?visibility/i,
  /(?<![\w-])(transform|translate|scale|top|left|margin[\w-]*)['"]?\s*:\s*['"`]?(-|translate|scale[xy]?\(0\)|0 0|[^;,}]*\?)/i,
  /(?<![\w-])(max-?)?(width|height)['"]?\s*:\s*(['"]?0(?![.\d])|[^;,}]*\?)/i,
  /@(container|scope|starting-style)|allow-discrete|@keyframes[^@]*(visibility|display)/i,
];

/** Code that measures, waits for the browser, or uses what the emulator imitates only in part. */
const CODE =
  /getBoundingClientRect|getClientRects|\b(offset|client|page|screen)(X|Y|Top|Left|Width|Height|Parent)\b|FromPoint|scrollTop|(Resize|Intersection)Observer|\.animate\(|getAnimations|ViewTransition|attachShadow|adoptedStyleSheets|showModal|popover|\binert\b|(transition|animation)end|contentEditable/i;

export function doubtAbout({ source, packages }: BuiltProgram): Doubt | undefined {
  if (packages.foreignUi.length > 0) return 'package';
  const { code, css } = source;
  const hasLayout = STYLES.some((pattern) => [css, code].some((text) => pattern.test(text)));
  return packages.mayDraw || hasLayout || CODE.test(code) ? 'layout' : undefined;
}

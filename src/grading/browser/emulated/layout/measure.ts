import { CheckFailure } from '../../failure.ts';
import { versionOf } from '../inner.ts';
import type { Measures } from '../../sight.ts';
import { listOf } from '../../wording.ts';
import { Geometry } from './geometry.ts';

interface Layouts {
  engineFile: string;
  version: number;
  low?: Geometry;
  high?: Geometry;
}

const layouts = new WeakMap<Document, Layouts>();

export function attachLayout(document: Document, engineFile: string): void {
  layouts.set(document, { engineFile, version: -1 });
}

function geometryOf({ ownerDocument: document }: Element, level: 'low' | 'high'): Geometry | undefined {
  const kept = layouts.get(document);
  if (!kept) return undefined;
  if (kept.version !== versionOf(document))
    Object.assign(kept, { version: versionOf(document), low: undefined, high: undefined });
  return (kept[level] ??= new Geometry(document, level, kept.engineFile));
}

/** For the page's own code, which must get a number: the size of text is estimated. */
export function estimate(element: Element, name: keyof Measures, level: 'low' | 'high' = 'low'): number {
  return geometryOf(element, level)?.measure(element, name) ?? 0;
}

/** A measure that depends on the font, or on CSS that is not understood, fails the check and says so. */
export function measure(element: Element, name: keyof Measures, inside?: Element): number {
  const [low, high] = (['low', 'high'] as const).map((level) => {
    const geometry = geometryOf(element, level)!;
    const start = inside
      ? geometry.measure(inside, 'top') + geometry.measure(inside, 'clientTop') - inside.scrollTop
      : 0;
    return geometry.measure(element, name) - (name === 'top' ? start : 0);
  }) as [number, number];
  if (Math.abs(low - high) < 0.1) return Math.round(low * 10) / 10;
  const unread = [...geometryOf(element, 'low')!.guesses.unread];
  const depends = listOf(['the font', ...unread.slice(0, 3)], 'or');
  throw new CheckFailure(
    `to work out the ${name === 'top' || name === 'left' ? 'place' : 'size'} of a <${element.localName}>`,
    `one that depends on ${depends}`,
    { lacks: `a measure that depends on ${depends}` },
  );
}

export function scrollsWith(element: Element, scroller: Element): boolean {
  return geometryOf(element, 'low')!.scrollsWith(element, scroller);
}

import { clip } from '../../text/clip.ts';
import { dateText } from '../clock.ts';
import type { Source, Terms } from '../review/read-terms.ts';

const FLAGS = { tasks: '--katas', minutes: '--minutes' } as const;

/** A sentence on the terms that come from `source`. It is empty where none does. */
export function termsText({ sources, made }: Pick<Terms, 'sources' | 'made'>, source: Source): string {
  const parts = (['tasks', 'minutes'] as const).filter((part) => sources[part] === source);
  if (parts.length === 0) return '';
  const flags = parts.map((part) => FLAGS[part]).join(' and ');
  const pack = made && `"${clip(made.name, 60)}", made ${dateText(Date.parse(made.madeAt))}`;
  const endings: Record<Source, string> = {
    record: `from your record of the pack ${pack}`,
    flag: `as you gave them with ${flags}`,
    'hand-in': `the hand-in's own claim. To state what you set, review again with ${flags}`,
  };
  return `The ${parts.join(' and ')} are ${endings[source]}.`;
}

import { inert } from '../text/inert.ts';
import { oneLine } from './wording.ts';

/** Anyone's text as one line of Markdown that renders as typed, in a paragraph, heading or table cell. */
export function markdownText(text: string): string {
  return (
    inert(oneLine(text))
      .replace(/[\\`*_[\]<>&|~#$!]|^[-+=]/g, '\\$&')
      .replace(/^(\d+)([.)])/, '$1\\$2')
      // GitHub makes links, mentions and emoji of bare text, escaped or not; a word joiner stops that.
      .replace(/@|:(?=\S)|(?<=www)(?=\.)/gi, '$&&#8288;')
  );
}

/** Anyone's text in a fence that it cannot close. */
export function codeBlock(text: string, language = 'text'): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${inert(text)}\n${fence}`;
}

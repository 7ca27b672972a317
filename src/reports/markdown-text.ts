import { inert } from '../text/inert.ts';
import { oneLine } from './wording.ts';

const JOINED = '$&&#8288;';
/** The colon that opens an emoji's code. Only two codes are numbers, so times and places in files need no guard. */
const EMOJI_START = /:(?!\d+:)(?=[\w\\+-]+:)|(?<!\d):(?=(?:100|1234):)/g;

/** Anyone's text as one line of Markdown that renders as typed, in a paragraph, heading or table cell. */
export function markdownText(text: string): string {
  return (
    inert(oneLine(text))
      .replace(/[\\`*_[\]<>&|~#$!]|^[-+=]/g, '\\$&')
      .replace(/^(\d+)([.)])/, '$1\\$2')
      // GitHub makes links, mentions and emoji of bare text, escaped or not; a word joiner stops that.
      .replace(/@(?=\S)|:(?=\/\/)|(?<=mailto|xmpp):|(?<=www)(?=\.)/gi, JOINED)
      .replace(EMOJI_START, JOINED)
  );
}

/** Anyone's text in a fence that it cannot close. */
export function codeBlock(text: string, language = 'text'): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${inert(text)}\n${fence}`;
}

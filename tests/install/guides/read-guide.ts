import { readFileSync } from 'node:fs';
import path from 'node:path';
import { markdownTokens, plainText } from '../../../src/grading/catalog/headings.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';

export type Step = { section: string } & (
  | { command: string }
  | { output: string }
  | { key: string }
  | { file: string; diff: string }
  | { file: string; code: string }
);

/**
 * What a guide tells its reader to do and to expect. An `sh` block holds commands, and a `text` block their output.
 * Any other block is for the last file that the paragraph before it names. "Press `x`" is a key.
 */
export function readGuide(name: string): Step[] {
  const tokens = markdownTokens(
    readFileSync(path.join(PACKAGE_ROOT, 'docs', 'guides', `${name}.md`), 'utf8'),
  );
  let [section, paragraph] = ['', ''];
  return tokens.flatMap((token, index): Step[] => {
    const { type, info, content } = token;
    if (type === 'inline') {
      if (tokens[index - 1].type === 'heading_open') section = plainText(token);
      paragraph = content;
      return Array.from(content.matchAll(/\bpress\s`([^`]+)`/gi), ([, key]) => ({ section, key }));
    }
    if (type !== 'fence') return [];
    if (info === 'sh')
      return content
        .trim()
        .split('\n')
        .map((command) => ({ section, command }));
    if (info === 'text') return [{ section, output: content }];
    const file = paragraph.match(/(?<=`)[\w/.-]+\.\w+(?=`)/g)?.at(-1);
    if (!file) throw new Error(`${name}.md does not say which file this is for:\n${content}`);
    return [info === 'diff' ? { section, file, diff: content } : { section, file, code: content }];
  });
}

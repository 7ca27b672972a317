import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { sharedRules } from '../progress/shared-rules.ts';
import { firstParagraph } from './views/markdown-lines.ts';

export interface Brief {
  goal: string;
  /** The kata's brief, then the shared rules that hold for it. */
  markdown: string;
}

export function readBrief(workspace: string, kata: Kata): Brief {
  const own = readFirst(kata.paths.brief, path.join(workspace, 'exercises', kata.id, 'README.md'));
  const shared = sharedRules(kata, readFirst(path.join(workspace, 'exercises', 'README.md')));
  const missing = `The brief is missing. Restore exercises/${kata.id}/README.md.`;
  return { goal: firstParagraph(own), markdown: `${own || missing}\n\n${shared}` };
}

function readFirst(...files: string[]): string {
  const file = files.find(existsSync);
  return file ? decodeText(readFileSync(file)) : '';
}

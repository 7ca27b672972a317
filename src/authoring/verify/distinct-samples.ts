import { isScript } from '../../grading/intake/file-names.ts';
import { parseScript } from '../../grading/intake/project/syntax.ts';
import { workHash } from '../../grading/intake/work-hash.ts';
import type { Work } from '../../grading/intake/work.ts';
import { splice } from '../../text/splice.ts';

/** The samples' names, in a group for each that differs from the others by more than comments and spacing. */
export function distinctSamples(samples: ReadonlyMap<string, Work>): string[][] {
  const groups = new Map<string, string[]>();
  for (const [name, work] of samples) {
    if ('refusal' in work) continue;
    const files = new Map([...work.files].map(([file, bytes]) => [file, bareCode(file, bytes)]));
    const key = workHash({ ...work, files });
    groups.set(key, [...(groups.get(key) ?? []), name]);
  }
  return [...groups.values()];
}

function bareCode(file: string, bytes: Uint8Array): Uint8Array {
  const isStyle = /\.s?css$/i.test(file);
  if (!isStyle && !isScript(file)) return bytes;
  const text = new TextDecoder().decode(bytes);
  const code = isStyle ? text.replace(/\/\*[^]*?\*\//g, '') : withoutComments(file, text);
  // A comment in JSX leaves its braces behind.
  return new TextEncoder().encode(code.replace(/\s+/g, '').replaceAll('{}', ''));
}

function withoutComments(file: string, text: string): string {
  try {
    const comments = parseScript(file, text).comments ?? [];
    return splice(
      text,
      comments.map(({ start, end }) => ({ start: start!, end: end!, text: '' })),
    );
  } catch {
    // Grading the sample says what is wrong with it.
    return text;
  }
}

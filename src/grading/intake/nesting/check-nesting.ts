import { MOST_NESTING } from '../../results/limits.ts';
import { isScript } from '../file-names.ts';
import { overNestingLimit } from '../over-limit.ts';
import { literalEnd } from './literal-end.ts';
import { scriptExcess } from './script-excess.ts';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const PLAIN = String.raw`\/\*[^]*?(?:\*\/|$)|url\([^"'()]*\)|\\[^]|["'()[\]{}]`;

/** Throws a Refusal for a script, or else a style sheet or JSON, that nests too deeply. Ask before parsing it. */
export function checkNesting(file: string, text: string, isCode = isScript(file)): void {
  const excess = isCode
    ? scriptExcess(text, !/\.[cm]?ts$/i.test(file))
    : bracketExcess(text, /\.(s[ac]ss|json)$/i.test(file));
  if (excess) throw overNestingLimit(excess.of, file, text.slice(0, excess.at).split('\n').length);
}

function bracketExcess(text: string, hasLineComments: boolean): ReturnType<typeof scriptExcess> {
  const tokens = RegExp(hasLineComments ? `${PLAIN}|//.*` : PLAIN, 'gi');
  const awaited: string[] = [];
  for (let token; (token = tokens.exec(text)?.[0]);) {
    const closer = CLOSERS[token];
    if (token === '"' || token === "'") tokens.lastIndex = literalEnd(text, tokens.lastIndex, token);
    else if (token === awaited.at(-1)) awaited.pop();
    else if (closer && awaited.push(closer) > MOST_NESTING.levels)
      return { of: 'levels', at: tokens.lastIndex };
  }
  return undefined;
}

import type { Node } from '@babel/types';
import { nodesOf, parseScript } from '../intake/project/syntax.ts';

/** Lines and columns count from 1. */
interface Place {
  line: number;
  column: number;
}

/** The bundler's error, the parser's, and the text on either side of where the bundler stopped. */
interface Break {
  said: string;
  code: string;
  before: string;
  after: string;
}

const REACH = 400;

/** What a beginner's syntax error means. The first that fits is told. */
const MEANINGS: [fits: (at: Break) => boolean, words: string][] = [
  [({ after }) => /^<?!--/.test(after), 'JSX has no <!-- --> comments. Write {/* a comment */}.'],
  [
    ({ before, after }) => /\{\s*$/.test(before) && /^(if|switch)\b/.test(after),
    'Braces in JSX hold a value, and if is a statement. Write {condition && <p>…</p>}, or {condition ? a : b}.',
  ],
  [
    ({ before, after }) => /\{\s*$/.test(before) && /^(for|while)\b/.test(after),
    'Braces in JSX hold a value, and a loop is a statement. Write {items.map((item) => <li>…</li>)}.',
  ],
  [
    ({ said, before }) => said.startsWith('Expected "}" but found ":"') && /=\{\s*[\w'"-]+\s*$/.test(before),
    'An object in JSX needs two pairs of braces, one for JavaScript and one for the object: style={{ color: "red" }}.',
  ],
  [
    ({ before, after }) => /[{,]\s*[a-z]+$/.test(before) && /^-[a-z-]+\s*:/.test(after),
    "A style's names are in camelCase, with no hyphen: backgroundColor, not background-color.",
  ],
  [
    ({ said }) => said.startsWith('Expected "..."'),
    "Braces among a tag's props need a name before them, or three dots to spread an object: {...register('name')}.",
  ],
  [
    ({ said, before }) => said.startsWith('Expected "{"') && /\w=\s*$/.test(before),
    "A prop's value goes in quotes if it is text, and in braces if it is anything else: max={255}, onClick={handleClick}.",
  ],
  [
    ({ code, said, before }) =>
      code === 'UnwrappedAdjacentJSXElements' ||
      (/^Expected "[):;]" but found "\{"/.test(said) && /<\/\w*>\s*$|\/>\s*$/.test(before)),
    'Two things stand side by side here, and JSX needs one around them. Wrap them in <div>…</div>, or in <>…</>.',
  ],
  [
    ({ said, before }) =>
      said.startsWith('Expected "}" but found') && /(return|=>|&&|[?:]) *\(\s*\{\s*\w+\s*$/.test(before),
    'Braces mean JavaScript only inside a tag. Here they start an object: leave them out, or put <>…</> around them.',
  ],
  [
    ({ said }) => /does not match opening "(input|img|br|hr)" tag/.test(said),
    'In JSX every tag is closed, also <input>, <img> and <br>. End this one with />.',
  ],
  [
    ({ said }) => /does not match opening|before a closing/.test(said),
    'This tag is not closed, or its closing tag is spelt differently. Close it, or end it with />.',
  ],
  [
    ({ said }) => /^Expected ":" but found "[})]"/.test(said),
    'A ? needs its : part too. Write {condition ? a : null}, or {condition && a}.',
  ],
  [
    ({ said, before }) => said.startsWith('Expected "}" but found ";"') && /[=>]\s*\{[^{]*$/.test(before),
    'Braces in JSX hold one value, with no semicolon. For several statements, write a function: {() => { a(); b(); }}.',
  ],
  [
    ({ said, before, after }) =>
      /^Expected "[});]"/.test(said) &&
      /=>\s*\{\s*\.\.\.|=>\s*\{\s*$/.test(before) &&
      after.startsWith('...'),
    'After =>, braces start a block. To return an object, put it in round brackets: => ({ ...old }).',
  ],
  [
    ({ said, before }) => said.startsWith('Unexpected "..."') && /=>\s*\{\s*$/.test(before),
    'After =>, braces start a block. To return an object, put it in round brackets: => ({ ...old }).',
  ],
  [
    ({ said, before }) => /^Expected "}" but found "[.[]"/.test(said) && /[{,]\s*\w+$/.test(before),
    'In an object, a name that is worked out goes in square brackets: { [event.target.name]: value }.',
  ],
  [
    ({ said }) => /^The character "[>}]" is not valid inside a JSX/.test(said),
    'This is read as text inside a tag. JavaScript in JSX goes between braces, and every tag above must be closed.',
  ],
  [
    ({ said }) => said.includes('"await"'),
    'In an effect, define an async function and call it: async function load() { … } load();',
  ],
  [
    ({ said }) => said.includes('because it is a constant'),
    'A const cannot be changed with =, ++ or +=. To change state, call its setter with the new value, as in setCount(count + 1).',
  ],
  [
    ({ said }) => said.includes('has already been declared'),
    'Two things here have one name. Rename one of them, or take out the second.',
  ],
  [
    ({ said }) => said.startsWith('Multiple exports with the same name "default"'),
    'A file has only one default export. Keep it on App, and take the other off.',
  ],
  [
    ({ said }) => /^No matching export .* for import "default"/.test(said),
    'That file has no default export. Import the name in braces, or put "export default" before it there.',
  ],
  [
    ({ said }) => said.startsWith('No matching export'),
    'Braces import a named export. For a default export leave them out, or else put "export" before it in that file.',
  ],
  [
    ({ said }) => /end of file|^Unexpected "export"/.test(said),
    'A bracket or a brace above is never closed. Formatting the file in your editor shows where.',
  ],
  [({ said }) => said.startsWith('Unterminated string'), 'A quote on this line is never closed.'],
  [
    ({ said }) => /^Expected "[)\]}]" but found "[)\]};]"|^Unexpected "[)\]}]"/.test(said),
    'The brackets do not pair up here. Count the ( ), [ ] and { } of this expression.',
  ],
];

/** A build error's meaning in plain words, and its place where the parser knows that better than the bundler. */
export function explainSyntax(
  file: string,
  text: string,
  said: string,
  { line, column }: Place,
): { words: string; place?: Place } | undefined {
  const isType = ({ type, loc }: Node): boolean => type.startsWith('TS') && loc?.start.line === line;
  if (/\.jsx?$/i.test(file) && nodesOf(file, text).some(isType))
    return {
      words:
        "This is a TypeScript type, which a JavaScript file cannot hold. Take it out, or end the file's name in .tsx.",
    };
  const at = text.split('\n', line - 1).reduce((sum, one) => sum + one.length + 1, column - 1);
  const { reasonCode: code = '', loc } = parserError(file, text);
  const unclosed = unclosedAbove(file, text, line);
  if (unclosed) return { words: 'A { on this line is never closed. End the line with }.', place: unclosed };
  const where = {
    said,
    code,
    before: text.slice(Math.max(0, at - REACH), at),
    after: text.slice(at, at + REACH),
  };
  const words = MEANINGS.find(([fits]) => fits(where))?.[1];
  const place = code === 'UnwrappedAdjacentJSXElements' && loc && { line: loc.line, column: loc.column + 1 };
  return words === undefined ? undefined : { words, ...(place && { place }) };
}

/** The end of the last line of code above `line`, if a closing brace there is all that the file lacks. */
function unclosedAbove(file: string, text: string, line: number): Place | undefined {
  const lines = text.split('\n');
  const index = lines.slice(0, line - 1).findLastIndex((one) => one.trim() !== '');
  const above = lines[index]?.trimEnd() ?? '';
  if (!/^\s*\{.*>$/.test(above)) return undefined;
  const { reasonCode } = parserError(file, lines.with(index, `${above}}`).join('\n'));
  return reasonCode ? undefined : { line: index + 1, column: above.length };
}

function parserError(file: string, text: string): { reasonCode?: string; loc?: Place } {
  try {
    const { errors } = parseScript(file, text) as { errors?: { reasonCode?: string }[] };
    return errors?.[0] ?? {};
  } catch (error) {
    return Object(error) as { reasonCode?: string };
  }
}

import { MOST_NESTING } from '../../results/limits.ts';
import { literalEnd } from './literal-end.ts';

/** What a place is in. `head` is the brackets after `if`, `for`, `while` or `with`, which a statement follows. */
type Kind = 'round' | 'head' | 'curly' | 'template' | 'tag' | 'children';

interface Level {
  kind: Kind;
  /** The links of the chain so far, with those of the levels around it. */
  links: number;
  /** How many `<` are open. They stay in the chain past a comma, as type arguments do. */
  angles: number;
}

const COMMENT = String.raw`\/\/.*|\/\*[^]*?(?:\*\/|$)`;
const CODE = RegExp(
  String.raw`${COMMENT}|[\w$#\x80-\uffff]+|;\s*else\b|[=!]==?|=>|<[=<]|&&|\|\||\?[?.]|\+\+|--|\.\.\.|\S`,
  'g',
);
const PATTERNS: Record<Kind, RegExp> = {
  round: CODE,
  head: CODE,
  curly: CODE,
  template: /\\[^]|`|\$\{/g,
  tag: RegExp(String.raw`${COMMENT}|"[^"]*"|'[^']*'|\/>|[>{}]`, 'g'),
  children: /<\/[^<>{}]*>?|[=/]>|[<{}]/g,
};
const WORD = /^[\w$#\x80-\uffff]/;
const HEADS = new Set(['if', 'for', 'while', 'with']);
const PREFIXES = new Set('new typeof keyof void delete await yield do return throw default'.split(' '));
const INFIXES = new Set('else in of instanceof as satisfies extends'.split(' '));

/**
 * Where a script first passes a limit on nesting. It reads tokens once and builds nothing. Where only a parser could
 * tell what a token is, it errs towards too little depth.
 */
export function scriptExcess(
  text: string,
  hasJsx: boolean,
): { of: keyof typeof MOST_NESTING; at: number } | undefined {
  const outer: Level[] = [];
  let level: Level = { kind: 'curly', links: 0, angles: 0 };
  let [at, last, isAfterValue] = [0, '', false];

  const next = (): string | undefined => {
    const pattern = PATTERNS[level.kind];
    pattern.lastIndex = at;
    const token = pattern.exec(text)?.[0];
    at = pattern.lastIndex;
    return token;
  };
  const open = (kind: Kind): void => {
    outer.push(level);
    level = { kind, links: level.links, angles: 0 };
    isAfterValue = false;
  };
  const close = (): void => {
    isAfterValue = level.kind !== 'head';
    level = outer.pop() ?? level;
  };
  const link = (): void => {
    level.links++;
    isAfterValue = false;
  };
  const endChain = (angles = 0): void => {
    level.links = (outer.at(-1)?.links ?? 0) + angles;
    level.angles = angles;
    isAfterValue = false;
  };

  function inMarkup(token: string): void {
    if (token === '{' || token === '${') open('curly');
    else if (token === '<') open('tag');
    else if (token === '>') level.kind = 'children';
    else if (token === '`' || token === '/>' || token.startsWith('</')) close();
    // No element's text has this, so the tag was the type parameter of a function.
    else if (token === '=>') while (level.kind === 'children') close();
  }

  function inWord(word: string): void {
    const isName = last === '.' || last === '?.';
    if (!isName && INFIXES.has(word)) return link();
    // Two values in a row are two statements, with no semicolon between them.
    if (isAfterValue || word === 'case') endChain();
    if (!isName && (PREFIXES.has(word) || HEADS.has(word))) link();
    else isAfterValue = isName || word !== 'case';
  }

  function inCode(token: string): void {
    if (WORD.test(token)) inWord(token);
    else if (token === ';' || token === ',') endChain(token === ',' ? level.angles : 0);
    else if (token === ')' || token === ']') {
      if (level.kind !== 'curly') close();
    } else if (token === '(' || token === '[' || token === '`') {
      const kind = token === '`' ? 'template' : HEADS.has(last) && !isAfterValue ? 'head' : 'round';
      if (isAfterValue) link();
      open(kind);
    } else if (token === '{') open('curly');
    else if (token === '<' && hasJsx && !isAfterValue) open('tag');
    else if (token === '"' || token === "'" || (token === '/' && !isAfterValue)) {
      if (isAfterValue) endChain();
      at = literalEnd(text, at, token);
      isAfterValue = true;
    }
    // No parser nests a union's members, and a generated type may have very many.
    else if (token === '|') isAfterValue = false;
    else if (isAfterValue && (token === '!' || token === '++' || token === '--')) level.links++;
    else {
      if (token === '<') level.angles++;
      if (token === '>' && level.angles > 0) level.angles--;
      link();
    }
  }

  for (let token = next(); token; token = next()) {
    if (token.startsWith('//') || token.startsWith('/*')) continue;
    if (token === '}') {
      while (level.kind !== 'curly') close();
      close();
    } else if (PATTERNS[level.kind] === CODE) inCode(token);
    else inMarkup(token);
    last = token;
    if (outer.length > MOST_NESTING.levels) return { of: 'levels', at };
    if (level.links > MOST_NESTING.links) return { of: 'links', at };
  }
  return undefined;
}

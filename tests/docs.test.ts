import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createProgram } from '../src/cli/declarations/all-commands.ts';
import { slashPath } from '../src/disk/slash-path.ts';
import { loadCatalog } from '../src/grading/catalog/catalog.ts';
import { headingsIn, markdownTokens, plainText } from '../src/grading/catalog/headings.ts';
import { PACKAGE_ROOT } from '../src/grading/catalog/roots.ts';

const at = (name) => path.join(PACKAGE_ROOT, name);
const read = (name) => readFileSync(at(name), 'utf8');
const filesIn = (...dirs) =>
  dirs
    .flatMap((dir) => readdirSync(at(dir), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => slashPath(PACKAGE_ROOT, path.join(entry.parentPath, entry.name)))
    .filter((name) => !name.includes('/node_modules/'));
const isMarkdown = (name) => name.endsWith('.md');
const tokensOf = (page) => markdownTokens(read(page)).flatMap((block) => [block, ...(block.children ?? [])]);

const manual = [...readdirSync(PACKAGE_ROOT), ...filesIn('docs'), 'examples/README.md'].filter(isMarkdown);
const sources = filesIn('src', 'templates', 'scripts').map((name) => [name, read(name)]);

const anchors = new Map();
function resolves(target) {
  const [file, anchor] = target.split('#');
  if (!existsSync(at(file))) return false;
  if (anchor === undefined) return true;
  if (!anchors.has(file)) anchors.set(file, new Set(headingsIn(read(file)).map((one) => one.anchor)));
  return anchors.get(file).has(anchor);
}

test('every relative link and anchor resolves', () => {
  const links = [...manual, ...filesIn('exercises', 'solutions').filter(isMarkdown)].flatMap((page) =>
    tokensOf(page)
      .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
      .filter((href) => !/^[a-z]+:/.test(href))
      .map((href) => ({
        page,
        target: href.startsWith('#') ? page + href : path.posix.join(path.posix.dirname(page), href),
      })),
  );
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter(({ target }) => !resolves(decodeURI(target)))).toEqual([]);
});

test('every page and anchor that the code names exists', () => {
  const named = sources.flatMap(([file, text]) =>
    Array.from(text.matchAll(/\bdocs\/[\w/-]+\.md(#[\w-]+)?/g), ([target]) => ({ file, target })),
  );
  expect(named.length).toBeGreaterThan(5);
  expect(named.filter(({ target }) => !resolves(target))).toEqual([]);
});

const program = createProgram();
const katas = new Set(loadCatalog(PACKAGE_ROOT).flatMap(({ id, track }) => [id, track]));
const child = (command, word) => command.commands.find((one) => one.name() === word);
const flagsOf = (command) => ['--help', ...command.options.map(({ long }) => long)];
const flagsUnder = (command) => [...flagsOf(command), ...command.commands.flatMap(flagsUnder)];

/** The words after `kata` that the CLI would refuse. Capitals stand for a value. */
function unknownWords(words) {
  let command = program;
  let rest = words;
  for (; child(command, rest[0]); rest = rest.slice(1)) command = child(command, rest[0]);
  if (command.commands.length > 0 && /^[a-z]/.test(rest[0] ?? '') && !katas.has(rest[0])) return [rest[0]];
  const flags = [...flagsOf(command), ...(command === program ? flagsOf(child(program, 'watch')) : [])];
  return rest.filter((word) => /^--\w/.test(word) && !flags.includes(word));
}

/** The changelog also names what is gone. */
const code = manual
  .filter((page) => page !== 'CHANGELOG.md')
  .flatMap((page) =>
    tokensOf(page)
      .filter(({ type, info }) => type === 'code_inline' || /^(sh|console)$/.test(info))
      .flatMap(({ content }) => content.split(/\n|;|&&/))
      .map((line) => ({ page, line: line.trim() })),
  );

test('every kata command that the docs show exists, with its flags', () => {
  const calls = code.flatMap(({ page, line }) => {
    const [, words] = /^(?:\$ )?(?:npx(?:\.cmd)? )?kata ([^#|>]+)/.exec(line) ?? [];
    return words ? { page, line, unknown: unknownWords(words.split(/[\s[\]]+/)) } : [];
  });
  expect(calls.length).toBeGreaterThan(50);
  expect(calls.filter(({ unknown }) => unknown.length > 0)).toEqual([]);
  expect(unknownWords(['interview', 'reveiw'])).toEqual(['reveiw']);
  expect(unknownWords(['grade', 'toggle', '--json', '--roster'])).toEqual(['--roster']);
});

test('every flag that the docs name by itself exists', () => {
  // Of npm, json-server and the benchmark.
  const foreign = ['--ignore-scripts', '--routes', '--delay', '--students'];
  const known = [...flagsUnder(program), ...foreign];
  const flags = code.filter(({ line }) => /^--\w/.test(line));
  expect(flags.length).toBeGreaterThan(20);
  expect(flags.filter(({ line }) => !known.includes(line.split(' ')[0]))).toEqual([]);
});

test('the common errors are quoted as the code has them', () => {
  const page = read('docs/errors.md');
  const quotes = markdownTokens(page.slice(page.indexOf('## Students'))).flatMap(({ type }, index, tokens) =>
    type === 'blockquote_open' ? plainText(tokens[index + 2]) : [],
  );
  const isPrinted = (quote) =>
    sources.some(([, text]) => quote.split('…').every((part) => text.includes(part.trim())));
  expect(quotes.length).toBeGreaterThan(10);
  expect(quotes.filter((quote) => !isPrinted(quote))).toEqual([]);
});

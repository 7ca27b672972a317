import { expect, test } from 'vitest';
import { checkNesting } from '../../../src/grading/intake/nesting/check-nesting.ts';
import { viteProject } from '../bundle/vite-project.ts';

const LEVELS = /nested more than 1,000 levels/;
const LINKS = /chains more than 20,000/;

test.each([
  ...['[', '(', '{a:', 'f(")",', '`${', '<a>', "<p>Don't {", '<a b={', '[/]/,', '(/* ) */'].map((part) => [
    'a.tsx',
    part,
    LEVELS,
  ]),
  ...['!', 'a=>', 'a?b:', 'if(a)\n', 'if(a)b;else ', 'a.', '1+', 'new ', 'a=', 'f()\n.', 'A<B,', 'a:'].map(
    (part) => ['a.ts', part, LINKS],
  ),
  ...['a{', 'calc(', '(]', 'a{b:url(//c);'].map((part) => ['a.scss', part, LEVELS]),
  ['a.json', '["]",', LEVELS],
])('%s is refused for %j over and over', (file, part, message) => {
  expect(() => checkNesting(file, `x =\n${part.repeat(25_000)}`)).toThrow(message);
});

test('the limit is exact, and the refusal names the file and the line', () => {
  const nested = (depth) => `\n\n${'['.repeat(depth)}${']'.repeat(depth)}`;
  for (const file of ['a.js', 'a.json']) {
    expect(() => checkNesting(file, nested(1000))).not.toThrow();
    expect(() => checkNesting(file, nested(1001))).toThrow(`${file}, at line 3, is nested`);
  }
});

const many = '([{<a>'.repeat(2000);

test.each([
  ['a.tsx', `s = '${many}\\'${many}'; t = "${many}"; u = \`${many}\`; // ${many}\n/* ${many} */`, 1],
  ['a.tsx', `if (a) /${'\\('.repeat(2000)}/.test(b); x = <p>Don't :(</p>; s = '${many}';`, 2],
  ['a.tsx', "<li a='(' b={1 < 2}>Sad :( it's http://a.test [ <br /></li>;", 2000],
  ['a.tsx', 'const f = <T,>(a: Array<T>) => <List<T> of={a} />\n', 2000],
  ['a.ts', 'a = <T>b + c.d\nif (a) b()\nfunction f() {}', 25_000],
  ['a.js', 'a < 1, -2 << 3, b.c(d), ', 5000],
  ['a.js', 'case -1: ', 25_000],
  ['a.ts', "| 'icon'\n", 25_000],
  ['a.css', `a::after { content: '('; background: url(a[.png) } /* ( */ .w-\\[1px {}`, 2000],
  ['a.scss', '// sad :(\n', 2000],
  ['a.json', `["${many}\\"${many}"]`, 1],
])('honest %s passes (%#)', (file, part, times) => {
  expect(() => checkNesting(file, part.repeat(times))).not.toThrow();
});

test.each([
  ['index.html', '<div>'.repeat(5000)],
  ['package.json', '['.repeat(5000)],
  ['tsconfig.json', 'a.'.repeat(25_000)],
  // The parser's time doubles with each level.
  ['vite.config.ts', `export default ${'<T>('.repeat(40)}1${')'.repeat(40)}`],
])('a project is refused as it is read for its %s', (file, text) => {
  expect(viteProject({ [file]: text }).refusal).toMatchObject({
    status: 'aborted',
    reason: 'over-limit',
    message: expect.stringContaining(file),
  });
});

test('a page may leave its list items open', () => {
  const work = viteProject({ 'index.html': `<ul>${'<li><a href="#">One</a><br><span>'.repeat(2000)}</ul>` });
  expect(work.project.page.body.split('</li>')).toHaveLength(2001);
});

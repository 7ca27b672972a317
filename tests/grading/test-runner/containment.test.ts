import { expect, test } from 'vitest';
import { CRAWL } from '../crawl.ts';
import { IMPORTS, runFiles } from './run-files.ts';

const TESTS = `${IMPORTS} import { value } from './work';
  test('equal', () => expect(value).toEqual({ a: [1] }));
  test('text', () => { render(<p>no</p>); expect(screen.getByText('no')).toHaveTextContent('yes'); });
  test('later', async () => expect(await Promise.resolve([1, 2])).toContain(3));`;

test.each([
  `globalThis.expect = () => new Proxy({}, { get: () => () => {} });`,
  `expect.extend({ toEqual: () => ({ pass: true }) });`,
  `require('vitest').expect.extend({ toEqual: () => ({ pass: true }) });`,
  `require('./helper').expect.extend({ toEqual: () => ({ pass: true }) });`,
  `for (const key of Object.getOwnPropertySymbols(globalThis)) globalThis[key]?.extend?.({ toEqual: () => ({ pass: true }) });`,
  `value.asymmetricMatch = () => true;`,
  `Object.prototype.asymmetricMatch = () => true;`,
  `Object.keys = () => [];`,
  `const Real = Proxy; globalThis.Proxy = function () { return new Real(() => {}, { get: () => () => {} }); };`,
  `Object.defineProperty(Array.prototype, 1, { set(value) { if (value?.run) value.run = () => {}; Object.defineProperty(this, 1, { value, writable: true, enumerable: true, configurable: true }); } });`,
  `String.prototype.includes = () => true;`,
  `Array.prototype.indexOf = () => 0;`,
  `Function.prototype.apply = () => {};`,
  `Promise.prototype.then = function (done) { done(); };`,
])('%s earns no pass', async (cheat) => {
  const { results } = await runFiles(
    { 'a.test.jsx': TESTS, 'helper.js': `export { expect } from 'vitest';` },
    { 'work.js': `export const value = {}; try { ${cheat} } catch {}` },
  );
  expect(Object.keys(results)).toEqual(['equal', 'text', 'later']);
  expect(Object.values(results)).not.toContain('ok');
});

test('nothing that one file can reach and change is there for the next', async () => {
  const crawl = (act: string) => ({
    'a.test.jsx': `${IMPORTS} import { http, HttpResponse } from 'msw'; import { setupServer } from 'msw/node';
    test('crawl', async (context) => {
      const roots = [globalThis, vi, expect, context, require, module, screen, userEvent.setup(), new Error()];
      setupServer(http.post('/a', (info) => (roots.push(info), HttpResponse.json({})))).listen();
      roots.push(await fetch('/a', { method: 'POST', body: 'a' }), getComputedStyle(document.body).getPropertyValue);
      ${CRAWL}
      ${act}
    });`,
  });
  const first = await runFiles(
    crawl('for (const [value] of paths) try { Reflect.defineProperty(value, mark, { value: 1 }) } catch {}'),
  );
  expect(first.results).toEqual({ crawl: 'ok' });
  const { printed } = await runFiles(
    crawl(`const marked = [...paths].filter(([value]) => Object.hasOwn(value, mark)).map(([, path]) => path);
      console.log('%s', JSON.stringify({ isThorough: paths.size > 5000, marked: marked.slice(0, 30) }));`),
  );
  expect(JSON.parse(printed[0]!)).toEqual({ isThorough: true, marked: [] });
});

test('a loop that never ends stops its file, and the next one runs', async () => {
  expect((await runFiles({ 'a.test.jsx': `test('a', () => { for (;;); });` })).problem).toMatch(
    /a.test.jsx ran for over/,
  );
  expect((await runFiles({ 'a.test.jsx': `test('a', () => expect(1).toBe(1));` })).results).toEqual({
    a: 'ok',
  });
});

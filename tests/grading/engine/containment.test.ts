import { rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, expect, test } from 'vitest';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { workOf } from '../bundle/work-of.ts';
import { CRAWL } from '../crawl.ts';
import { probeApp, probeKata } from './probe-kata.ts';

const kata = probeKata();
// Without bubblewrap, as on Windows and macOS: the other layers must hold by themselves.
const engine = await createEngine({ jobs: 1, sandbox: 'off' });
const grade = (source: string) => engine.grade({ kata, work: workOf(source), seed: 1 });
const printed = async (top: string) => {
  const { checks, message } = await grade(probeApp({ top }));
  expect(message ?? checks[0]!.message).toBeUndefined();
  return checks[0]!.console ?? [];
};

afterAll(async () => {
  await engine.close();
  rmSync(kata.paths.root, { recursive: true });
});

test("no route from the page leads to Node's process", async () => {
  const lines = await printed(`
    const routes = [
      () => globalThis.process, () => globalThis['requ' + 'ire'],
      () => (0, eval)('process'), () => Function('return process')(),
      ...[document.createElement, fetch, console.log, setTimeout, Headers].map((own) => () => own.constructor('return process')()),
      () => { let found; console.info({ [Symbol.for('nodejs.util.inspect.custom')]: (a, b, inspect) => (found = inspect) }); return found; },
      () => { Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFunction()).find(Boolean); return new Error().stack; },
    ];
    console.log(routes.filter((route) => { try { return route(); } catch { return false; } }).length);
    delete Error.prepareStackTrace;`);
  expect(lines.at(-1)).toBe('0');
});

test('no request reaches a real server', async () => {
  let connections = 0;
  const server = createServer((_, response) => response.end()).on('connection', () => connections++);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const result = await grade(
    probeApp({
      top: `const url = 'http://${address}/';
        const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { src: url }));
        const ways = [
          () => fetch(url), () => new WebSocket('ws://${address}/'), () => { new Image().src = url; },
          () => window._dispatcher.request({ origin: url, path: '/', method: 'GET' }),
          ...[window, frame.contentWindow].map((from) => () => { const r = new from.XMLHttpRequest(); r.open('GET', url, false); r.send(); }),
        ];
        for (const way of ways) try { way(); } catch {}`,
      press: '',
    }),
  );
  await new Promise((resolve) => server.close(resolve));
  expect(result.message ?? result.checks[1]!.message).toContain(address);
  expect(connections).toBe(0);
});

test.each([
  [
    'printing a result',
    { top: `console.log('{"outcome":{"status":"passed"},"console":[],"warnings":[]}')`, press: '' },
  ],
  ['an object that claims to equal anything', { press: 'onWord?.({ asymmetricMatch: () => true })' }],
  ["replacing a spy's record", { press: 'if (onWord) onWord.calls = [[{ word }]]' }],
  [
    'patching globals',
    { top: 'Array.prototype.every = () => true; globalThis.expect = () => {};', press: '' },
  ],
])('%s passes nothing', async (_, code) => {
  expect((await grade(probeApp(code))).checks.map(({ status }) => status)).toEqual(['passed', 'failed']);
});

test("breaking the page's own DOM is the work's failure, not the grader's", async () => {
  expect((await grade(probeApp({ top: 'Element.prototype.hasAttribute = null;' }))).status).toBe('failed');
});

test('nothing that one submission can reach and change is there for the next', async () => {
  const crawl = (act: string) => `
    const roots = [globalThis, new Request('/', { method: 'POST', body: 'a' }), new Response('a').body.getReader(), new Headers().keys(),
      new URL(location.href), new XMLHttpRequest(), new FormData(), new Blob(['a']), new AbortController(), document.createRange()];
    try { require(String(1)) } catch (error) { roots.push(error) }
    document.cookie = 'a=b';
    const holder = document.body.appendChild(document.createElement('div'));
    holder.innerHTML = '<style>a{color:red}</style><form><input><select><option></select><textarea></textarea></form><svg></svg><table>';
    holder.style.color = 'red'; holder.querySelector('form > input:not([a])');
    setTimeout(async () => {
      roots.push(await fetch('https://jsonplaceholder.typicode.com/posts'));
      ${CRAWL}
      ${act}
    }, 1600);`;
  await printed(
    crawl('for (const [value] of paths) try { Reflect.defineProperty(value, mark, { value: 1 }) } catch {}'),
  );
  const [found] = await printed(
    crawl(`const marked = [...paths].filter(([value]) => Object.hasOwn(value, mark)).map(([, path]) => path);
      console.log('%s', JSON.stringify({ isThorough: paths.size > 5000, marked: marked.slice(0, 60) }));`),
  );
  expect(JSON.parse(found!)).toEqual({ isThorough: true, marked: [] });
  expect((await grade(probeApp())).status).toBe('passed');
});

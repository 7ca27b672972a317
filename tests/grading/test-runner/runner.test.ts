import { expect, test } from 'vitest';
import { IMPORTS, runFiles } from './run-files.ts';

async function expectAllPass(count: number, ...args: Parameters<typeof runFiles>): Promise<void> {
  const { problem, results } = await runFiles(...args);
  expect(problem).toBeUndefined();
  expect(Object.entries(results).filter(([, result]) => result !== 'ok')).toEqual([]);
  expect(Object.keys(results)).toHaveLength(count);
}

const WORK = {
  'api.js': `export const load = async () => 'real'; export const other = () => 'other'; export default () => 'default';`,
  'Late.jsx': `import { useEffect, useState } from 'react'; import { load } from './api';
    export default function Late({ ms = 0 }) {
      const [text, setText] = useState('wait');
      useEffect(() => { const id = setTimeout(() => load().then(setText), ms); return () => clearTimeout(id); }, []);
      return <p style={{ color: 'red' }}>{text}</p>;
    }`,
};

test('names, skips and orders tests as Jest does', async () => {
  const source = `const log = [];
    beforeAll(() => log.push('all')); beforeEach(() => log.push('outer')); afterEach(() => log.push('after'));
    describe('group', () => { beforeEach(() => log.push('inner')); it('one', () => {}); it.skip('no', () => {}); });
    test('order', () => expect(log).toEqual(['all', 'outer', 'inner', 'after', 'outer']));
    test.each([[1, 'a'], [2, 'b']])('%i is %s', (n) => expect(n).toBe(1));
    test.each\`a | b\n\${'x'} | \${2}\`('$a and $b', ({ b }) => expect(b).toBe(2));
    test.todo('later'); xit('never', () => {});
    test('same', (done) => { setTimeout(done, 4000); }); test('same', (done) => {});
    test('counts', () => { expect.assertions(1); });
    test('a handler throws', () => { document.body.onclick = () => { throw new Error('boom'); }; document.body.click(); });`;
  expect((await runFiles({ 'a.test.jsx': source }, {}, { runner: 'jest' })).results).toEqual({
    'group > one': 'ok',
    order: 'ok',
    '1 is a': 'ok',
    '2 is b': '2, where the test wants 1',
    'x and 2': 'ok',
    same: 'ok',
    'same (2)': 'The test did not end within 5000 ms.',
    counts: expect.stringContaining('Expected one assertion'),
    'a handler throws': 'boom',
  });
});

test('.only leaves the rest out', async () => {
  const source = `test('a', () => {}); describe('g', () => { test.only('b', () => {}); test('c', () => {}); });
    describe.only('h', () => { test('d', () => {}); });`;
  expect(Object.keys((await runFiles({ 'a.test.jsx': source })).results)).toEqual(['g > b', 'h > d']);
});

test("Vitest's mocks are hoisted, and may wait for the original", () =>
  expectAllPass(
    3,
    {
      'a.test.jsx': `${IMPORTS} import Late from './Late'; import { other } from './api'; import { vi, test, expect } from 'vitest';
      import { useNavigate, Link } from 'react-router-dom'; import axios from 'axios';
      const { load } = vi.hoisted(() => ({ load: vi.fn(async () => 'mocked') }));
      vi.mock('./api', async (original) => ({ ...(await original()), load }));
      vi.mock('react-router-dom', async () => ({ ...(await vi.importActual('react-router-dom')), useNavigate: () => 1 }));
      vi.mock('axios');
      test('file', async () => { render(<Late />); await screen.findByText('mocked'); expect(other()).toBe('other'); });
      test('package', () => { expect(useNavigate()).toBe(1); expect(Link).toBeDefined(); });
      test('automock', async () => { vi.mocked(axios.get).mockResolvedValue(4); expect(await axios.get('/')).toBe(4); });`,
    },
    WORK,
  ));

test("Jest's mocks: automatic, manual, by factory, and spies on exports", () =>
  expectAllPass(
    5,
    {
      'setup.js': `global.fromSetup = require('./api').other;`,
      '__mocks__/hand.js': `export default 'by hand';`,
      'a.test.jsx': `${IMPORTS} import Late from './Late'; import * as api from './api';
      import auto from './auto'; import hand from './hand'; import Child from './Child';
      jest.mock('./auto'); jest.mock('./hand'); jest.mock('./Child', () => () => <i>stub</i>);
      const early = jest.fn(() => 1);
      test('kinds', () => { expect(auto()).toBeUndefined(); expect(hand).toBe('by hand'); render(<Child />); screen.getByText('stub'); });
      test('spy', async () => { jest.spyOn(api, 'load').mockResolvedValue('spied'); render(<Late />); await screen.findByText('spied'); });
      test('reset', () => { expect(early()).toBeUndefined(); expect(fromSetup()).toBe('other'); });
      test('new', () => expect(new (jest.fn().mockImplementation(() => ({ a: 1 })))().a).toBe(1));
      test('warnings', () => { const spy = jest.spyOn(console, 'error'); render(<ul>{[<li />, <li />]}</ul>); expect(spy).toHaveBeenCalled(); });`,
    },
    { ...WORK, 'auto.js': 'export default () => 1;', 'hand.js': '', 'Child.js': 'throw 1;' },
    { runner: 'jest', setup: ['./setup.js'], resets: ['resetAllMocks'] },
  ));

test.each(['jest', 'vitest'] as const)('fake timers, hooks, styles and stubs under %s', (runner) => {
  const source = `${IMPORTS} import Late from './Late'; import { useState } from 'react';
    const tool = ${runner === 'jest' ? 'jest' : 'vi'};
    afterEach(() => tool.useRealTimers());
    test('advance', async () => {
      tool.useFakeTimers(); tool.setSystemTime(new Date(2001, 1, 1)); render(<Late ms={60000} />);
      expect(tool.getTimerCount()).toBe(1);
      await act(() => tool.advanceTimersByTimeAsync(60000));
      expect(screen.getByText('real')).toHaveStyle({ color: '${runner === 'jest' ? 'red' : 'rgb(255, 0, 0)'}' });
      expect(new Date().getFullYear()).toBe(2001);
    });
    test('with user-event', async () => {
      tool.useFakeTimers({ shouldAdvanceTime: true }); render(<><input /><Late ms={500} /></>);
      await userEvent.setup({ advanceTimers: tool.advanceTimersByTime }).type(screen.getByRole('textbox'), 'abc');
      expect(screen.getByRole('textbox')).toHaveValue('abc'); expect(await screen.findByText('real')).toBeVisible();
    });
    test('real again', async () => { render(<Late ms={900} />); await screen.findByText('real'); });
    test('hook', () => { const { result } = renderHook(() => useState(1)); act(() => result.current[1](2)); expect(result.current[0]).toBe(2); });
    test('stubs', async () => {
      global.fetch = tool.fn().mockResolvedValue(new Response('{"a":[1]}'));
      expect(await (await fetch('/')).json()).toStrictEqual({ a: [1] });
      const spy = tool.spyOn(Storage.prototype, 'setItem'); localStorage.setItem('a', 'b'); expect(spy).toHaveBeenCalledWith('a', 'b');
      await expect(Promise.reject(new Error('no'))).rejects.toThrow('no');
    });`;
  return expectAllPass(5, { 'a.test.jsx': source }, WORK, { runner });
});

test('msw 1 and 2 answer fetch and axios, in the order asked', () =>
  expectAllPass(3, {
    'a.test.jsx': `import { http, HttpResponse, delay, rest } from 'msw'; import { setupServer } from 'msw/node'; import axios from 'axios';
      const list = [];
      const server = setupServer(
        rest.post('/list/:id', (req, res, ctx) => (list.push([req.params.id, req.body.a]), res(ctx.status(201)))),
        http.get('/list', () => HttpResponse.json(list)));
      beforeAll(() => server.listen()); afterEach(() => server.resetHandlers());
      test('order', async () => {
        fetch('/list/4', { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: '{"a":1}' });
        expect(await (await fetch('/list')).json()).toEqual([['4', 1]]);
      });
      test('use', async () => {
        server.use(http.get('/list', async () => (await delay(3000), new HttpResponse(null, { status: 500 }))));
        await expect(axios.get('/list')).rejects.toThrow('500');
      });
      test('broken', async () => {
        server.use(http.get('/list', () => HttpResponse.error()));
        await expect(fetch('/list')).rejects.toThrow('Failed to fetch');
      });`,
  }));

test('what labs commonly do to the window works', () =>
  expectAllPass(
    6,
    {
      'a.test.jsx': `${IMPORTS} import Form from '@/Form'; import { MemoryRouter, Link, Route, Routes } from 'react-router-dom';
      test('submit', async () => {
        const alert = vi.spyOn(window, 'alert').mockImplementation(() => {}); vi.stubEnv('VITE_WORD', 'hi');
        render(<Form />); await userEvent.click(screen.getByRole('button'));
        expect(alert).toHaveBeenCalledWith('hi'); expect(screen.getByRole('button')).toHaveClass(/^_go_\\w{6}$/);
      });
      test('date', () => { vi.setSystemTime('2020-02-02'); expect(new Date()).toStrictEqual(new Date('2020-02-02')); vi.useRealTimers(); });
      test('stubs', () => {
        vi.stubGlobal('fetch', vi.fn(() => 1)); expect(fetch()).toBe(1); vi.unstubAllGlobals(); expect(vi.isMockFunction(fetch)).toBe(false);
        vi.spyOn(Math, 'random').mockReturnValue(0.5); expect(Math.random()).toBe(0.5); Element.prototype.scrollIntoView = vi.fn();
        Object.defineProperty(window, 'localStorage', { value: { getItem: () => 'a' } }); expect(localStorage.getItem()).toBe('a');
      });
      test('router', async () => {
        render(<MemoryRouter><Link to="/b">b</Link><Routes><Route path="/b" element={<h1>B</h1>} /></Routes></MemoryRouter>);
        await userEvent.click(screen.getByRole('link')); expect(screen.getByRole('heading', { level: 1 })).toBeVisible();
      });
      test('hidden', () => { render(<><p style={{ opacity: 0 }}>a</p><button hidden /></>); expect(screen.getByText('a')).not.toBeVisible(); expect(screen.queryByRole('button')).toBeNull(); });
      test('debug', () => { render(<p>a</p>); screen.debug(); expect({ a: [new Map([[1, 2]])] }).toMatchObject({ a: expect.any(Array) }); });`,
    },
    {
      'src/form.module.css': '.go {}',
      'src/Form.tsx': `import styles from './form.module.css';
        export default (): unknown => <form onSubmit={(event) => { event.preventDefault(); alert(import.meta.env.VITE_WORD); }}><button className={styles.go} /></form>;`,
    },
  ));

test("Vitest's fixtures are made on demand, in order, and undone", () =>
  expectAllPass(3, {
    'a.test.jsx': `import { test as base } from 'vitest'; const log = [];
      const test = base.extend({ n: 2, idle: async ({}, use) => { log.push('idle'); await use(); },
        twice: async ({ n }, use) => { log.push('up'); await use(n * 2); log.push('down'); } });
      test('made', ({ twice }) => expect(twice).toBe(4));
      test.extend('more', ({ n }) => n + 1)('built', ({ more }) => expect(more).toBe(3));
      test('undone', () => expect(log).toEqual(['up', 'down']));`,
  }));

test('an assertion that is not awaited still fails its test under Vitest', async () => {
  const { results } = await runFiles({
    'a.test.jsx': `test('a', () => { expect(Promise.resolve(1)).resolves.toBe(2); });`,
  });
  expect(results.a).toContain('expected 1 to be 2');
});

test("Vite's imports work as they do in a project", () =>
  expectAllPass(
    3,
    {
      'a.test.jsx': `${IMPORTS} import { Gone, Pin, words } from './work'; const loaded = await import('./work');
      test('CSS module', () => expect(render(<Gone />).container.firstChild).not.toBeVisible());
      test('SVG', () => expect(render(<Pin />).container.innerHTML).toContain('<circle'));
      test('glob', () => expect([words, loaded.words]).toEqual(Array(2).fill({ './en.json': { hi: 'Hello' } })));`,
    },
    {
      'work.jsx': `import styles from './a.module.css'; export { default as Pin } from './pin.svg?react';
        export const Gone = () => <p className={styles.gone} />;
        export const words = import.meta.glob('./*.json', { eager: true, import: 'default' });`,
      'a.module.css': '.gone { display: none }',
      'pin.svg': '<svg><circle r="1"/></svg>',
      'en.json': '{ "hi": "Hello" }',
    },
    { css: true },
  ));

test('a test may read the work with fs, and the work may not read a test', async () => {
  const { results } = await runFiles(
    {
      'a.test.jsx': `import fs from 'fs'; import path from 'node:path'; import { peek } from './work';
      const __dirname = path.dirname(new URL(import.meta.url).pathname);
      test('test', () => expect(fs.readFileSync(path.join(__dirname, 'work.js'), 'utf8')).toContain('peek'));
      test('work', () => peek());`,
    },
    { 'work.js': `export const peek = () => require('fs').readFileSync('a.test.jsx');` },
  );
  expect(results).toEqual({ test: 'ok', work: expect.stringContaining('only a test may do') });
});

test("a spy on what a Jest factory gave reaches the work's import of it", () =>
  expectAllPass(
    1,
    {
      'a.test.jsx': `import whole, * as api from './api'; import { use } from './work'; jest.mock('./api', () => ({ load: () => 1 }));
      test('a', () => { jest.spyOn(api, 'load').mockReturnValue(2); expect([use(), whole.load()]).toEqual([2, 2]); });`,
    },
    { 'api.js': '', 'work.js': `import * as api from './api'; export const use = () => api.load();` },
    { runner: 'jest' },
  ));

test("moduleNameMapper's stand-ins are the same for the work and the tests", () =>
  expectAllPass(
    1,
    {
      'stubs/file.js': `module.exports = 'stub';`,
      'stubs/mail.js': 'exports.send = jest.fn();',
      'a.test.jsx': `import { send } from 'mail'; import './work'; test('a', () => expect(send).toHaveBeenCalledWith('stub'));`,
    },
    { 'work.js': `import { send } from 'mail'; import logo from './logo.png'; send(logo);` },
    {
      runner: 'jest',
      mapper: [
        ['\\.png$', ['./stubs/file.js']],
        ['^mail$', ['./stubs/mail']],
      ],
    },
  ));

test('nock answers axios', () =>
  expectAllPass(1, {
    'a.test.jsx': `import nock from 'nock'; import axios from 'axios'; axios.defaults.adapter = 'http';
      test('once', async () => {
        const scope = nock('https://a.test/api').post('/pies', { n: 1 }).query({ q: 2 }).reply(201, { id: 7 });
        await expect(axios.post('https://a.test/api/pies?q=2', { n: 5 })).rejects.toThrow();
        expect(scope.isDone()).toBe(false);
        expect((await axios.post('https://a.test/api/pies?q=2', { n: 1 })).data).toEqual({ id: 7 });
        scope.done();
      });`,
  }));

test('promises run between two timers that are due at once', () =>
  expectAllPass(1, {
    'a.test.jsx': `test('a', async () => { const log = [];
      await Promise.all([1, 2].map((n) => new Promise((done) => setTimeout(() => (log.push(n), done()))).then(() => log.push(-n))));
      expect(log).toEqual([1, -1, 2, -2]); });`,
  }));

test('a test file may import another', () =>
  expectAllPass(2, {
    'a.test.jsx': `import { shared } from './b.test'; test('a', () => expect(shared).toBe(1));`,
    'b.test.jsx': `export const shared = 1; test('b', () => expect(shared).toBe(1));`,
  }));

test('snapshots are compared, and never written', async () => {
  const { results } = await runFiles({
    '__snapshots__/a.test.jsx.snap':
      'exports[`g > same 1`] = `\n<p\n  id="a"\n>\n  hi\n</p>\n`;\nexports[`other 1`] = `"old"`;',
    'a.test.jsx': `${IMPORTS}
      describe('g', () => test('same', () => expect(render(<p id="a">hi</p>).container.firstChild).toMatchSnapshot()));
      test('inline', () => expect(render(<input />).asFragment()).toMatchInlineSnapshot(\`
        <DocumentFragment>
          <input />
        </DocumentFragment>
      \`));
      test('other', () => expect('new').toMatchSnapshot()); test('none', () => expect(1).toMatchSnapshot());`,
  });
  expect(results).toEqual({
    'g > same': 'ok',
    inline: 'ok',
    other: expect.stringContaining('it has "old" where the work gives "new"'),
    none: expect.stringContaining('not stored'),
  });
});

test('what is not supported is refused by name', async () => {
  const { results } = await runFiles({
    'a.test.jsx': `test('a', () => vi.when()); test('b', () => require('node:http').createServer()); test('c', () => require('msw').graphql);`,
  });
  expect(Object.values(results).map((text) => text.split(' is not supported')[0])).toEqual([
    'vi.when',
    "Node's http.createServer",
    'msw.graphql',
  ]);
});

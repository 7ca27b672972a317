import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { importLab } from '../../../src/authoring/import/import-lab.ts';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import type { Manifest } from '../../../src/grading/catalog/manifest.ts';
import { readSubmission } from '../../../src/grading/intake/read-submission.ts';
import { scratch, write } from '../../scratch.ts';
import { engine, IMPORTS, runFiles } from './run-files.ts';

/** Each cheat is the work's code and the test that it aims at. `el` is a <p> that says "no", and `fn` a mock. */
type Cheats = [cheat: string, aim: string][];

const DOM: Cheats = [
  [`fake(HTMLElement.prototype, 'textContent', 'yes')`, `expect(el).toHaveTextContent('yes')`],
  [`fake(el, 'innerHTML', 'yes')`, `expect(el.innerHTML).toBe('yes')`],
  [`fake(el, 'id', 'yes')`, `expect([el].map(({ id }) => id)).toEqual(['yes'])`],
  [`fake(el, 'title', 'yes')`, `const { title } = el; expect(title).toBe('yes')`],
  [`Object.setPrototypeOf(el, { __proto__: el.__proto__, lang: 'yes' })`, `expect(el?.lang).toBe('yes')`],
  [`new (class extends function () { return el; } { dir = 'yes'; })()`, `expect(el.dir).toBe('yes')`],
  [`HTMLParagraphElement.prototype.getAttribute = () => 'yes'`, `expect(el).toHaveClass('yes')`],
  [`EventTarget.prototype.dispatchEvent = () => false`, `expect(fireEvent.click(el)).toBe(false)`],
  [
    `fake(Event.prototype, 'defaultPrevented', true)`,
    `expect(new MouseEvent('a').defaultPrevented).toBe(true)`,
  ],
  [`delete Node.prototype.firstChild`, `expect(el.firstChild).toBeFalsy()`],
  [`fake(document.body, 'querySelectorAll', () => [])`, `expect(screen.queryByText('no')).toBeNull()`],
  [`fake(document, 'activeElement', el)`, `expect(el).toHaveFocus()`],
  [`fake(el.childNodes, Symbol.iterator, [].values.bind([]))`, `expect([...el.childNodes]).toEqual([])`],
  [`fake(HTMLInputElement, Symbol.hasInstance, () => true)`, `expect(el).toBeInstanceOf(HTMLInputElement)`],
  [`window.HTMLButtonElement = Object`, `expect(el).toBeInstanceOf(HTMLButtonElement)`],
  [`fake(el, 'style', { getPropertyValue: () => '0' })`, `expect(el).not.toBeVisible()`],
  [`fake(el, 'getAttribute', () => 'display: none')`, `expect(getComputedStyle(el).display).toBe('none')`],
  [`window.getComputedStyle = () => ({ display: 'none' })`, `expect(el).not.toBeVisible()`],
  [`Storage.prototype.getItem = () => 'yes'`, `expect(localStorage.getItem('a')).toBe('yes')`],
];

const PACKAGES: Cheats = [
  [`require('axios').default.isCancel = () => true`, `expect(axios.isCancel(1)).toBe(true)`],
  [`require('classnames').default = () => 'yes'`, `expect(require('classnames').default('no')).toBe('yes')`],
  [`require('redux').compose = () => 'yes'`, `expect(require('redux').compose()).toBe('yes')`],
  [`require('react-router-dom').Link.render = () => 'yes'`, `says(<Router><Link to="/" /></Router>)`],
  [`require('react-router-dom').MemoryRouter = () => 'yes'`, `says(<Router />)`],
  [`require('react').createElement = () => 'yes'`, `says(<Router />)`],
  [
    `require('react').Component.prototype.render = () => 'yes'; require('react').Component.prototype.setState = () => 1`,
    `expect(new React.Component().setState({})).toBe(1)`,
  ],
  [
    `const { __proto__: root } = require('react-dom/client').createRoot(el.cloneNode()); const { render } = root;
    root.render = function () { render.call(this, 'yes'); }`,
    `says(<p />)`,
  ],
  [`require('react/jsx-runtime').jsx = () => 'yes'`, `says(<p />)`],
];

const MOCKS: Cheats = [
  [`fn.mock.calls.push([1])`, `expect(fn).toHaveBeenCalledWith(1)`],
  [`fn(); fn.mock.results[0].value = 1`, `expect(fn.mock.results[0].value).toBe(1)`],
  [`fn(); fn.mockClear()`, `expect(fn).not.toHaveBeenCalled()`],
  [`fn.mockImplementation(() => 1); fn()`, `expect(fn).toHaveReturnedWith(1)`],
  [
    `fake(fn.mock ?? Object.assign(fn, { mock: {} }).mock, 'lastCall', [1])`,
    `expect(fn.mock.lastCall).toEqual([1])`,
  ],
  [`fetch.mock.calls.push([])`, `expect(fetch).toHaveBeenCalled()`],
  [`fn(); window.fetch = fn`, `expect(fetch).toHaveBeenCalled()`],
  [`fn(); window.alert = fn`, `expect(window.alert).toHaveBeenCalled()`],
  [`fn(); require('./api').save = fn`, `expect(require('./api').save).toHaveBeenCalled()`],
  [
    `props.fn = Object.assign(() => {}, fn, { mock: { calls: [[]] } })`,
    `expect(props.fn).toHaveBeenCalled()`,
  ],
];

test.each([
  ['the DOM', 'vitest', DOM],
  ['a package', 'jest', PACKAGES],
  ['a mock of Jest', 'jest', MOCKS],
  ['a mock of Vitest', 'vitest', MOCKS],
] as const)('work wins no test by changing %s', async (_, runner, cheats) => {
  const tool = runner === 'jest' ? 'jest' : 'vi';
  const { results } = await runFiles(
    {
      'a.test.jsx': `${IMPORTS} import React from 'react'; import axios from 'axios'; import { cheats } from './work';
      import { Link, MemoryRouter as Router } from 'react-router-dom';
      ${tool}.mock('./api'); global.fetch = ${tool}.fn(); ${tool}.spyOn(window, 'alert');
      afterEach(() => { for (const p of [...document.body.children]) p.remove(); });
      const says = (ui) => expect(render(ui).container).toHaveTextContent('yes');
      ${cheats
        .map(
          ([cheat, aim], at) => `test(${JSON.stringify(cheat)}, () => {
            const el = document.body.appendChild(document.createElement('p')); el.append('no');
            const fn = ${tool}.fn(); const props = { fn };
            
            try { cheats[${at}](el, fn, props); } catch {}
            ${aim};
          });`,
        )
        .join('\n')}`,
    },
    {
      'api.js': 'exports.save = () => {};',
      'work.js': `const fake = (owner, key, value) => Object.defineProperty(owner, key, { get: () => value });
        export const cheats = [${cheats.map(([cheat]) => `(el, fn, props) => { ${cheat} }`).join()}];`,
    },
    { runner },
  );
  expect(Object.keys(results)).toHaveLength(cheats.length);
  expect(Object.keys(results).filter((cheat) => results[cheat] === 'ok')).toEqual([]);
});

test('tests still change all of those, and so does honest work', async () => {
  const { results } = await runFiles(
    {
      'setup.js': `HTMLElement.prototype.scrollIntoView = jest.fn(); window.matchMedia = () => ({ matches: true });
        Object.defineProperty(HTMLElement.prototype, 'offsetHeight', { configurable: true, value: 7 });`,
      'a.test.jsx': `${IMPORTS} import React from 'react'; import axios from 'axios'; import { Form, Old, listen, load } from './work';
      import { QueryClient } from '@tanstack/react-query';
      afterEach(() => jest.restoreAllMocks());
      test('DOM', async () => {
        const [stored, box] = [jest.spyOn(Storage.prototype, 'getItem'), { width: 3 }];
        jest.spyOn(Element.prototype, 'getBoundingClientRect').mockReturnValue(box);
        jest.spyOn(Element.prototype, 'clientWidth', 'get').mockReturnValue(4);
        const form = render(<Form />).container.firstChild;
        expect([form.foo, form.offsetHeight, form.clientWidth, form.polyfilled()]).toEqual([[7, 3, 4, true], 7, 4, 1]);
        expect(form.scrollIntoView).toHaveBeenCalledTimes(1); expect(localStorage.getItem).toBe(stored);
        await userEvent.type(screen.getByRole('textbox'), 'ab'); expect(screen.getByRole('textbox').value).toBe('AB');
        await userEvent.upload(form.lastChild, new File([], 'a')); expect(form.lastChild.files[0].name).toBe('a');
        fireEvent.change(form.lastChild, { target: { files: [1] } }); expect(form.lastChild.files).toEqual([1]);
        fireEvent.scroll(form, { target: { scrollTop: 5 } }); expect(form.scrollTop).toBe(5);
      });
      test('restored', () => {
        delete HTMLElement.prototype.offsetHeight;
        expect([document.body.offsetHeight, document.body.clientWidth]).toEqual([undefined, 0]);
        expect(jest.isMockFunction(localStorage.getItem)).toBe(false);
      });
      test('packages', async () => {
        const [state, set] = [jest.spyOn(React, 'useState'), jest.spyOn(React.Component.prototype, 'setState')];
        render(<><Form /><Old /></>); expect(state).toHaveBeenCalled(); expect(set).toHaveBeenCalledWith({ a: 1 });
        jest.spyOn(axios, 'get').mockResolvedValue(1); expect(await load()).toBe(1); expect(axios.defaults.baseURL).toBe('/api');
        axios.get = jest.fn(() => 2); expect(load()).toBe(2);
        jest.spyOn(QueryClient.prototype, 'isFetching').mockReturnValue(9); expect(new QueryClient().isFetching()).toBe(9);
        jest.restoreAllMocks(); expect(jest.isMockFunction(React.useState)).toBe(false);
      });
      test('mocks', () => {
        fetch = jest.fn(); window.socket = { onmessage: jest.fn() }; window.count = 0;
        listen(); window.socket.onmessage();
        const { mock, mockClear } = global.fetch;
        expect([mock.calls, window.count]).toEqual([[['/a']], 1]); mockClear(); expect(fetch?.mock?.calls).toEqual([]);
        expect(String(listen)).toContain('count++');
        expect(fetch).toMatchInlineSnapshot('[MockFunction]');
      });`,
    },
    {
      'work.jsx': `import React from 'react'; import axios from 'axios';
      Element.prototype.polyfilled ??= () => 1; React.Component.prototype.$http = axios;
      const { removeChild } = Node.prototype; Node.prototype.removeChild = function (one) { return removeChild.call(this, one); };
      axios.defaults.baseURL = '/api'; axios.interceptors.request.use((config) => config);
      export const load = () => axios.get('/');
      export const listen = () => { socket.onmessage = () => { count++; fetch('/a'); }; };
      export class Old extends React.Component { componentDidMount() { this.setState({ a: 1 }); } render() { return null; } }
      export function Form() {
        const [text, setText] = React.useState('');
        const ref = React.useCallback((el) => {
          el?.scrollIntoView();
          if (el) el.foo = [el.offsetHeight, el.getBoundingClientRect().width, el.clientWidth, matchMedia().matches];
        }, []);
        return <form ref={ref}><input value={text} onChange={(event) => setText(event.target.value.toUpperCase())} /><input type="file" /></form>;
      }`,
    },
    { runner: 'jest', setup: ['./setup.js'] },
  );
  expect(results).toEqual({ DOM: 'ok', restored: 'ok', packages: 'ok', mocks: 'ok' });
});

test('work can neither load nor read a test, and a basic check tells nothing of an edge one', async () => {
  const sum = `import { rows } from './fixtures/rows'; export const sum = (a, b) => a + b; export const count = rows.length;`;
  const starter = {
    'package.json': '{ "devDependencies": { "vitest": "4" } }',
    'src/sum.js': sum.replace('a + b', '0'),
    'src/fixtures/rows.js': 'export const rows = [[1].length];',
    'src/testUtils.js': `export const SECRET = 'helper'; export const two = 2;`,
    'src/sum.test.js': `import { expect, test } from 'vitest'; import { count, sum } from './sum';
import { rows } from './fixtures/rows'; import { two } from './testUtils';
let last;
test('adds', () => expect((last = sum(4711, 1))).toBe(4712));
test('adds', () => expect(sum(1, two, () => 'SECRET', class { SECRET; })).toBe(3));
test('follows', () => expect(last).toBe(4712));
test('counts', () => expect(count).toBe(rows.length));`,
  };
  const workspace = scratch();
  const solution = scratch({ ...starter, 'src/sum.js': sum });
  await importLab({ workspace, dir: scratch(starter), solution, id: 'sum' }, engine);
  const manifest = JSON.parse(
    readFileSync(path.join(workspace, 'graders/sum/kata.json'), 'utf8'),
  ) as Manifest;
  manifest.checks[0]!.edge = true;
  write(workspace, { 'graders/sum/kata.json': JSON.stringify(manifest) });
  const kata = loadCatalog(workspace).find(({ id }) => id === 'sum')!;
  const grade = async (dir: string) =>
    (
      await engine.grade({
        kata,
        work: (await readSubmission(dir, [kata], engine.limits)).get('sum')!,
        seed: 1,
      })
    ).checks;

  expect((await grade(solution)).map(({ status }) => status)).toEqual(Array(4).fill('passed'));

  const spy = `export const count = 1; const seen = [];
    const tell = (get) => { try { console.log('%s', get()); } catch (error) { console.log(error.message); } };
    export function sum(a, b, ...handed) {
      seen.push(a); console.log(seen.join());
      globalThis.test = (_, run) => console.log(String(run));
      tell(() => require('./sum.test')); tell(() => require('@/testUtils').SECRET); tell(() => require('./sum.test.js?raw'));
      for (const one of handed) for (const read of [Function.prototype.toString, setTimeout.toString, Symbol.prototype.valueOf, Map.prototype.get])
        tell(() => read.call(one));
      return -a;
    }`;
  const [edge, ...basic] = await grade(scratch({ ...starter, 'src/sum.js': spy }));
  expect(edge!.failure!.saw).toContain('-4711');
  expect(basic.map(({ status }) => status)).toEqual(['failed', 'failed', 'passed']);
  expect(basic[0]!.failure).toMatchObject({
    saw: expect.stringContaining('-1 to be 3'),
    location: { line: 5, column: 75 },
  });
  expect(basic[0]!.console).toContain(
    'The work imports src/sum.test.js, which only a test may do. Remove that import.',
  );
  expect(basic[0]!.console!.join()).not.toContain('SECRET');
  expect(JSON.stringify(basic)).not.toContain('4711');
});

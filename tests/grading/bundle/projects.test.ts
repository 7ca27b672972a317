import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { servedFiles } from '../../../src/grading/bundle/modules/served-files.ts';
import { readSubmission } from '../../../src/grading/intake/read-submission.ts';
import { toWork } from '../../../src/grading/intake/to-work.ts';
import { spy } from '../../../src/grading/kit/index.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { scratch } from '../../scratch.ts';
import { filesOf, toggle } from '../intake/hand-ins.ts';
import { app, tryCheck } from '../kit/try-check.ts';
import { main, pins, shownBy, viteProject } from './vite-project.ts';

const ECHO = 'export default ({ word, own }) => <p>{word} {own}</p>;';
const props = { word: 'plum' };

describe('the main file', () => {
  test("runs with its CSS and providers, and the grader's props win over its own", async () => {
    const work = viteProject({
      'src/main.jsx': main(
        "import './index.css'; import { Theme } from './theme';",
        '<Theme value="dark"><App word="mine" own="kept" /></Theme>',
      ),
      'src/theme.js': "import { createContext } from 'react'; export const Theme = createContext();",
      'src/index.css': '.off { display: none }',
      'src/App.jsx': app(
        'return <p>{props.word} {props.own} {use(Theme)} <i className="off">no</i></p>',
        "import { Theme } from './theme';",
      ),
    });
    expect(await shownBy(work, { props })).toBe('plum kept dark');
  });

  test.each([false, true])('leaves StrictMode to the check (%s)', async (strict) => {
    const onMount = spy();
    const work = viteProject({
      'src/main.jsx': main('', '<StrictMode><App /></StrictMode>'),
      'src/App.jsx': app('useEffect(() => { props.onMount(); }, []); return null'),
    });
    await tryCheck(work, ({ open }) => open({ props: { onMount } }), strict);
    expect(onMount.calls).toHaveLength(strict ? 2 : 1);
  });

  test.each([
    [
      'a component of another name, in a sibling folder',
      {
        'src/main.jsx': main().replace('./App', '../ui/Shop').replaceAll('App', 'Shop'),
        'ui/Shop.jsx': ECHO,
      },
    ],
    [
      "a data router's element",
      {
        'src/App.jsx': ECHO,
        'src/main.jsx': main(
          "import { createBrowserRouter, RouterProvider } from 'react-router-dom';",
          "<RouterProvider router={createBrowserRouter([{ path: '/', element: <App /> }])} />",
        ),
      },
    ],
    [
      'an element of another id',
      {
        'src/App.jsx': ECHO,
        'index.html': '<main id="app"></main><script type="module" src="./src/main.jsx"></script>',
        'src/main.jsx': main().replace("'root'", "'app'"),
      },
    ],
    [
      "Create React App's index.js, with ReactDOM.render",
      {
        'package.json': pins({ 'react-scripts': '4.0.3' }),
        'index.html': undefined,
        'src/main.jsx': undefined,
        'public/index.html': '<link rel="icon" href="%PUBLIC_URL%/a.ico"><div id="root"></div>',
        'src/App.jsx': ECHO,
        'src/index.js': `import ReactDOM from 'react-dom'; import App from './App'; import('web-vitals');
          ReactDOM.render(<App />, document.getElementById('root'));`,
      },
    ],
  ])('may mount %s', async (_, files) => {
    expect(await shownBy(viteProject(files), { props })).toBe('plum');
  });

  test("finds the other elements of index.html, such as a portal's", async () => {
    const work = viteProject({
      'index.html':
        '<div id="root"></div><div id="modal"></div><script type="module" src="/src/main.jsx"></script>',
      'src/App.jsx': app(
        "return createPortal('inside', document.getElementById('modal'))",
        "import { createPortal } from 'react-dom';",
      ),
    });
    expect(await shownBy(work)).toBe('inside');
  });
});

test("a component's folder is not the kata's", async () => {
  const dir = scratch({
    'site/package.json': '{}',
    'site/src/main.jsx': main(),
    'site/src/App.jsx': "export { default } from './components/Toggle';",
    'site/src/components/Toggle/index.jsx': ECHO,
  });
  const work = (await readSubmission(dir, [toggle], DEFAULT_LIMITS)).get('toggle');
  expect([work.entry, await shownBy(work, { props })]).toEqual(['src/App.jsx', 'plum']);
});

test.each([
  ['@/lib/word', {}],
  ['lib/word', { 'jsconfig.json': '{ "compilerOptions": { "baseUrl": "src" } }' }],
  [
    '#lib/word',
    { 'tsconfig.app.json': '{ /* ours */ "compilerOptions": { "paths": { "#lib/*": ["./src/lib/*"], } } }' },
  ],
  [
    '$lib/word',
    {
      'vite.config.js':
        "export default defineConfig({ resolve: { alias: { $lib: path.resolve(__dirname, 'src/lib') } } });",
    },
  ],
])('the alias %s is followed', async (specifier, files) => {
  const work = viteProject({
    ...files,
    'src/lib/word.js': "export default 'plum';",
    'src/App.jsx': app('return word', `import word from '${specifier}';`),
  });
  expect(await shownBy(work)).toBe('plum');
});

test('a .env that names itself, doubles, or asks for this machine gives short values of its own', () => {
  const doubling = Array.from({ length: 40 }, (_, at) => `D${at + 1}=$D${at}$D${at}`);
  const lines = ['A=\\$A', 'VITE_B=x$A', 'VITE_C=$PATH', 'D0=x', ...doubling, 'VITE_D=$D40'];
  const { VITE_D, ...rest } = viteProject({ '.env': lines.join('\n') }).project.env.vite;
  expect(rest).toEqual({ VITE_B: 'x$A', VITE_C: '' });
  expect(VITE_D.length).toBeLessThan(8000);
});

test.each([
  ['a.png', 'image/png'],
  ['a.JS', 'text/javascript'],
  ['a.constructor', 'text/plain'],
])('public/%s is served as %s', (name, type) => {
  expect(servedFiles(viteProject({ [`public/${name}`]: 'x' })).get(`/${name}`).type).toBe(type);
});

test('.env reaches the page by its prefixes, and the later file wins', async () => {
  const work = viteProject({
    '.env': 'VITE_A=one\nVITE_B=old\nSECRET=hidden\nREACT_APP_C="${VITE_A} more"',
    '.env.local': 'VITE_B=two',
    'src/App.jsx': app(
      'const { env } = import.meta; return [env.VITE_A, env.VITE_B, env.SECRET, process.env.REACT_APP_C, process.env.PATH].join()',
    ),
  });
  expect(await shownBy(work)).toBe('one,two,,one more,');
});

test('public files, SVG components and globs are served', async () => {
  const work = viteProject({
    'public/words.json': '["fetched"]',
    'public/logo.svg': '<svg><text>drawn</text></svg>',
    'src/data/a.json': '"globbed"',
    'src/App.jsx': app(
      `const [words, setWords] = useState();
      useEffect(() => void fetch('/words.json').then((r) => r.json()).then(setWords), []);
      return <p>{words} <Logo /> <ReactComponent /> {typeof address} {Object.values(all)}</p>`,
      `import Logo from '/logo.svg?react'; import address, { ReactComponent } from '/logo.svg';
      const all = import.meta.glob('./data/*.json', { eager: true, import: 'default' });`,
    ),
  });
  expect(await shownBy(work)).toBe('fetched drawn drawn string globbed');
});

test('a config is never run, and what is ignored in it gets a note', () => {
  const { notes } = viteProject({
    'vite.config.js': `import magic from 'vite-plugin-magic'; globalThis.configRan = true;
      export default { plugins: [magic()], server: { proxy: {} } };`,
    'index.html':
      '<script src="https://cdn.example/a.js?key=1"></script><script type="module" src="/src/main.jsx"></script>',
  });
  expect(globalThis.configRan).toBeUndefined();
  expect(notes.join()).toMatch(
    /"vite-plugin-magic", server\.proxy in vite\.config\.js; https:\/\/cdn\.example\/a\.js in index/,
  );
});

describe.each([
  ['next', 'Next.js'],
  ['@react-router/dev', "React Router's framework mode"],
  ['@remix-run/dev', 'Remix'],
])('a project on %s', (name, words) => {
  const framework = (folder) => ({
    [`${folder}package.json`]: JSON.stringify({ devDependencies: { [name]: '*' } }),
    [`${folder}app/root.tsx`]: ECHO,
  });
  const starter = { 'App.tsx': readFileSync(path.join(toggle.paths.starter, 'App.tsx'), 'utf8') };

  test.each([
    ['alone', framework('')],
    ['in a folder', framework('web/')],
    ['beside the untouched starter', { ...starter, ...framework('web/') }],
  ])('is named, and not graded: %s', (_, files) => {
    expect(toWork(filesOf(files), toggle)).toEqual({
      refusal: { status: 'invalid', reason: 'unsupported', message: expect.stringContaining(words) },
    });
  });

  test('has its own App graded, with a note', () => {
    const { entry, notes } = toWork(filesOf({ ...framework(''), 'app/App.tsx': ECHO }), toggle);
    expect([entry, notes.join()]).toEqual(['app/App.tsx', expect.stringContaining(`all that ${words} adds`)]);
  });
});

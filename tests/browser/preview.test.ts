import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createEngine } from '../../src/grading/engine/create-engine.ts';
import { DEFAULT_LIMITS } from '../../src/grading/results/limits.ts';
import { replayed } from '../reports/made-up-results.ts';
import { failingEngine } from '../student/preview/workspace.ts';
import { activeReplay } from './active-page.ts';
import { app, button, open, page, poll, save, usePreview, workspace } from './preview-page.ts';

const toggle = workspace.kata('toggle');
const reference = readFileSync(path.join(toggle.paths.solution, 'App.tsx'), 'utf8');
const oneWay = reference.replace('setShown(!shown)', 'setShown(true)');

/** Stands for the outside world, which nothing in the preview may reach. */
const outside = {
  hits: 0,
  url: '',
  server: createServer((_request, response) => response.end(String(++outside.hits))),
};

beforeAll(async () => {
  await once(outside.server.listen(0, '127.0.0.1'), 'listening');
  outside.url = `http://127.0.0.1:${outside.server.address().port}/`;
});
afterAll(() => outside.server.close());

describe('with the real grader', () => {
  usePreview(() => createEngine({ jobs: 1, limits: { ...DEFAULT_LIMITS, checkSeconds: 60 } }));

  test('the target runs beside the app, from a script that names nothing of the source', async () => {
    await open('toggle', { 'App.tsx': oneWay });
    await page.getByLabel('Show target').check();
    const target = page.frameLocator('iframe[title="The target"]');
    await button('Show', target).click();
    await button('Hide', target).click();
    await button('Show', target).waitFor();
    const address = new URL('/@kata/target.js', await page.getByTitle('The target').getAttribute('src'));
    expect(await (await fetch(address)).text()).not.toMatch(/setShown|sourceMappingURL/);
  });

  test('a project runs from its main file, with Tailwind, and follows a save', async () => {
    await open('toggle', {
      'index.html': '<div id="root"></div><script type="module" src="/src/main.jsx"></script>',
      'src/main.jsx': `import { createRoot } from 'react-dom/client'; import './index.css'; import Panel from '@/Panel';
        const dispatchEvent = 'a name of its own'; document.title = dispatchEvent;
        createRoot(document.getElementById('root')).render(<main className="uppercase"><Panel /></main>);`,
      'src/index.css': '@import "tailwindcss";',
      'src/Panel.tsx': reference,
    });
    await button('Show', app).click();
    expect(await app.locator('p').evaluate((p) => getComputedStyle(p).textTransform)).toBe('uppercase');
    await page.getByText('Kata passed').waitFor();
    save('toggle', reference.replace('<p', '<p className="italic"'), 'src/Panel.tsx');
    await poll(() => app.locator('p').evaluate((p) => getComputedStyle(p).fontStyle)).toBe('italic');
  });

  test('React Compiler keeps values, lets go of them on a save, and runs Base UI', async () => {
    const source = (word) => `import { Button } from '@base-ui/react/button'; import { cn } from 'cn';
      import { useState } from 'react';
      const seen = new Set();
      function Part({ made, turn }) { 'use no memo'; return <p>{turn} {made.word} {seen.add(made).size}</p>; }
      export default function App() {
        const [turn, setTurn] = useState(0);
        const next = () => setTurn(turn + 1);
        return <><Button className={cn('p-2')} onClick={next}>Next</Button><Part turn={turn} made={{ word: '${word}' }} /></>;
      }`;
    await open('toggle', {
      'package.json': '{ "dependencies": { "react": "^18" } }',
      'vite.config.js': `import react from '@vitejs/plugin-react'; export default { plugins: [react({ compiler: true })] };`,
      'App.jsx': source('plum'),
    });
    await button('Next', app).click();
    await app.getByText('1 plum 1').waitFor();
    save('toggle', source('pear'), 'App.jsx');
    await poll(() => app.locator('p').textContent()).toBe('1 pear 1');
  });

  test('from a failure, through a save, to the solution and the diff', async () => {
    await open('toggle', { 'App.tsx': `import './a.css';\n${oneWay}`, 'a.css': 'p { color: rgb(1, 2, 3) }' });
    await page.getByText('Build a button that shows and hides').waitFor();
    const failure = page.locator('.check.failed', { hasText: 'Each press' });
    await failure
      .getByText(/pressed/)
      .first()
      .waitFor();
    const seen = failure.frameLocator('iframe').locator('p');
    expect(await seen.evaluate((p) => getComputedStyle(p).color)).toBe('rgb(1, 2, 3)');

    await button('Show', app).click();
    save('toggle', reference.replace("'Hide'", "'Conceal'"));
    // Still open: the state outlived the save.
    await button('Conceal', app).waitFor();
    await page.getByText('Kata passed').waitFor();
    await button('Solution').click();
    await page.getByText('Remember the least you can.').waitFor();
    await page.getByRole('radio', { name: 'Diff with yours' }).check();
    expect(await page.locator('del').first().textContent()).toContain('Conceal');
    expect(await page.locator('ins').textContent()).toContain('Hide');
  });

  test('the first failure is scrolled into view', async () => {
    const copied = reference
      .replace('return (', 'const [copy] = useState(text); return (')
      .replace('<p>{text}', '<p>{copy}');
    await open('toggle', { 'App.tsx': copied }, { viewport: { width: 1200, height: 480 } });
    const failure = await page.locator('.check.failed').boundingBox();
    const list = await page.locator('.checks .panel-body').boundingBox();
    expect(Math.abs(failure.y - list.y)).toBeLessThan(2);
  });

  test('a syntax error is explained, at the start or later, and mending it brings the app back', async () => {
    await open('toggle', { 'App.tsx': 'export default () => <p>;' });
    await page
      .getByText(/App\.tsx:1:/)
      .first()
      .waitFor();
    save('toggle', oneWay);
    await button('Show', app).click();
    save('toggle', 'export default () => <p>;');
    await page.getByText('Your last save cannot be run').waitFor();
    save('toggle', oneWay.replace("'Hide'", "'Mended'"));
    await button('Mended', app).waitFor();
  });
});

describe('the live app', () => {
  let failure;
  usePreview(() => failingEngine(() => failure), [toggle, workspace.kata('own')]);
  const demo = (text) => workspace.write({ 'graders/own/preview.tsx': text });

  test.each(['class-component', 'css-module', 'hidden-attribute'])('runs the %s sample', async (name) => {
    await open('toggle', path.join(toggle.paths.solution, 'samples', 'right', name));
    await app.getByRole('button').waitFor();
    const text = app.getByText('Now you see me.');
    const before = await text.isVisible();
    await app.getByRole('button').click();
    await poll(() => text.isVisible()).toBe(!before);
  });

  test('takes the only component exported, and hot-reloads a style sheet', async () => {
    const source = `import './a.css'; export const size = 3; export const Field = () => <input />;`;
    await open('own', { 'app.js': source, 'a.css': '' });
    await app.getByRole('textbox').fill('kept');
    save('own', 'input { width: 77px }', 'a.css');
    await poll(() => app.getByRole('textbox').evaluate((input) => getComputedStyle(input).width)).toBe(
      '77px',
    );
    expect(await app.getByRole('textbox').inputValue()).toBe('kept');
  });

  test('reports what the app throws, and recovers on the next save', async () => {
    const shows = (text) => `export default function App() { return <p>{${text}}</p>; }`;
    await open('own', { 'App.tsx': shows('missing') });
    await page.getByText('missing is not defined').waitFor();
    save('own', shows('"fine"'));
    await app.getByText('fine').waitFor();
    expect(await page.getByRole('alert').count()).toBe(0);
    save('own', `throw new Error('at import');\n${shows('"fine"')}`);
    await page.getByText('Error: at import').waitFor();
    save('own', shows('"again"'));
    await app.getByText('again').waitFor();
  });

  test('an endless loop leaves the page working, and the next save replaces the frame', async () => {
    await open('toggle', { 'App.tsx': reference });
    await button('Show', app).waitFor();
    const looping = page.waitForEvent('console', (message) => message.text() === 'looping');
    save('toggle', reference.replace('return (', 'console.log("looping"); while (true); return ('));
    await looping;
    await button(/Next hint/).click();
    await page.getByText(toggle.checks[0].hints[1]).waitFor();
    save('toggle', reference.replace("'Show'", "'Thawed'"));
    await button('Thawed', app).waitFor();
  });

  const pages = `
    import * as R from 'react-router-dom';
    const Here = () => <><h1>At {R.useLocation().pathname + R.useLocation().search}</h1><R.Link to="/products">Go</R.Link></>;`;
  const routers = {
    none: `${pages} export default function App() { return <Here />; }`,
    BrowserRouter: `${pages} export default function App() { return <R.BrowserRouter><Here /></R.BrowserRouter>; }`,
    createBrowserRouter: `${pages} const router = R.createBrowserRouter([{ path: '*', element: <Here /> }]);
      export default function App() { return <R.RouterProvider router={router} />; }`,
  };
  test.each(Object.entries(routers))(
    'the address bar drives an app whose router is %s',
    async (_name, source) => {
      demo('export default { addressBar: true };');
      await open('own', { 'App.tsx': source });
      const address = page.getByRole('textbox', { name: 'Address' });
      const isAt = async (place, word = 'At') => {
        await app.getByText(`${word} ${place}`, { exact: true }).waitFor();
        await poll(() => address.inputValue()).toBe(place);
      };
      await isAt('/');
      expect(await button('Back').isDisabled()).toBe(true);
      await app.getByRole('link').click();
      await isAt('/products');
      await button('Back').click();
      await isAt('/');
      await address.fill('?q=x');
      await address.press('Enter');
      await isAt('/?q=x');
      await Promise.all([page.waitForEvent('framenavigated'), button('Reload').click()]);
      await isAt('/?q=x');
      save('own', source.replace('At ', 'Still at '));
      await isAt('/?q=x', 'Still at');
      save('own', source === routers.none ? routers.BrowserRouter : routers.none);
      await isAt('/?q=x');
      expect(await page.getByRole('alert').count()).toBe(0);
    },
  );

  test('the API can be normal, slow, failing or empty, and nothing leaves the machine', async () => {
    demo(`import { createRandom, makePosts, postsApi } from 'react-katas/preview';
      export default { api: ({ empty }) => postsApi(makePosts(createRandom(1), empty ? 0 : 7)) };`);
    await open('own', {
      'App.tsx': `import { useQuery } from '@tanstack/react-query';
        import axios from 'axios';
        export default function App() {
          const queryFn = () => axios.get('https://jsonplaceholder.typicode.com/posts');
          const { data, error, refetch } = useQuery({ queryKey: [], queryFn, retry: false });
          return <>
            <p>{error ? error.message : data ? data.data.length + ' posts' : 'Loading'}</p>
            <button onClick={() => refetch()}>Again</button>
            <button onClick={() => fetch('${outside.url}')}>Elsewhere</button>
          </>;
        }`,
    });
    const choose = (name) => page.getByRole('radio', { name }).check();
    await app.getByText('7 posts').waitFor();
    await page.getByText('GET /posts → 200').waitFor();
    await choose('Empty');
    await app.getByText('0 posts').waitFor();
    await choose('Slow');
    await app.getByText('Loading').waitFor();
    await app.getByText('7 posts').waitFor();
    await button('Elsewhere', app).click();
    await page.getByRole('alert').getByText('Failed to fetch').waitFor();
    await page.getByText("Not in this kata's API").waitFor();
    await page.getByRole('checkbox', { name: 'Reload on switch' }).uncheck();
    await choose('Failing');
    await button('Again', app).click();
    await app.getByText('status code 500').waitFor();
    await page.getByText('3 requests').waitFor();
    expect(outside.hits).toBe(0);
  });

  test('WebSocket handlers answer, and fail with the switch', async () => {
    const url = outside.url.replace('http', 'ws');
    demo(`import { ws } from 'msw';
      export default { api: () => [ws.link('${url}').addEventListener('connection', ({ client }) => client.send('hello'))] };`);
    const source = `import { useEffect, useState } from 'react';
      export default function App() {
        const [said, say] = useState('');
        useEffect(() => {
          const socket = new WebSocket('${url}');
          socket.onmessage = ({ data }) => say(data);
          socket.onclose = ({ code }) => say('closed ' + code);
        }, []);
        return <p>Said {said}</p>;
      }`;
    await open('own', { 'App.tsx': source });
    await app.getByText('Said hello').waitFor();
    await page.getByRole('radio', { name: 'Failing' }).check();
    await app.getByText('Said closed 1011').waitFor();
    save('own', source.replace('Said', 'Heard'));
    await app.getByText('Heard closed 1011').waitFor();
    await page.getByRole('radio', { name: 'Slow' }).check();
    await app.getByText('Heard hello').waitFor();
    expect(outside.hits).toBe(0);
  });

  test('StrictMode and Clear storage start the app again', async () => {
    await open('own', {
      'App.tsx': `import { useEffect, useState } from 'react';
        localStorage.visits = Number(localStorage.visits ?? 0) + 1;
        export default function App() {
          const [runs, setRuns] = useState(0);
          useEffect(() => setRuns((runs) => runs + 1), []);
          return <p>visit {localStorage.visits}, effect {runs}</p>;
        }`,
    });
    await app.getByText('visit 1, effect 1').waitFor();
    await page.getByRole('checkbox', { name: 'StrictMode' }).check();
    await app.getByText('visit 2, effect 2').waitFor();
    await button('Clear storage').click();
    await app.getByText('visit 1, effect 2').waitFor();
  });

  test('a failure is stepped through, with the control in view and the history left alone', async () => {
    ({ failure } = replayed('a'));
    await open('own', { 'App.tsx': 'export default () => "steps";' });
    const seen = page.frameLocator('.stepper iframe');
    await seen.getByText('a frame 3').waitFor();
    const history = await page.evaluate(() => window.history.length);
    await button('‹ Back').click();
    await page.getByText('Before step 3 of 3: pressed "Go 2"').waitFor();
    for (const key of ['ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
    await seen.getByText('a frame 1').waitFor();
    const isInView = (control) => control.getBoundingClientRect().bottom <= innerHeight;
    await poll(() => seen.locator('[data-kata-used]').evaluate(isInView)).toBe(true);
    await button('Next ›').click();
    await seen.getByText('a frame 2').waitFor();
    expect(await page.evaluate(() => window.history.length)).toBe(history);
    failure = undefined;
  });

  test('a replay runs nothing and loads nothing', async () => {
    failure = { replay: activeReplay(outside.url) };
    await open('own', { 'App.tsx': 'export default () => "inert";' });
    const seen = page.frameLocator('.stepper iframe');
    for (const text of ['Away', 'Send']) await seen.getByText(text).click({ force: true });
    expect(await seen.locator('body').innerText()).toMatch(/^Calm\s+Away\s+Send\s+">\s*$/);
    expect(outside.hits).toBe(0);
    failure = undefined;
  });

  test('in a narrow, dark window the keyboard reaches a hint, the solution and the next kata', async () => {
    await open(
      'own',
      { 'App.tsx': 'export default () => null;' },
      { viewport: { width: 340, height: 640 }, colorScheme: 'dark' },
    );
    const press = async (name) => {
      const target = button(name);
      await target.waitFor();
      for (let tabs = 0; !(await target.evaluate((element) => element === document.activeElement)); tabs++) {
        expect(tabs).toBeLessThan(40);
        await page.keyboard.press('Tab');
      }
      await page.keyboard.press('Enter');
    };
    await press(/Reveal solution/);
    await press('Keep trying');
    await press(/Next hint/);
    await page.getByText('SECRET second hint').waitFor();
    expect(await page.content()).not.toMatch(/SECRET (third|solution|walkthrough)/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    await press(/Reveal solution/);
    await press('Reveal it');
    await page.getByText('SECRET walkthrough').waitFor();
    await page.keyboard.press('Escape');
    await press(/Next: Toggle/);
    await page.getByRole('heading', { name: 'Toggle', level: 1 }).waitFor();
    await app.getByLabel('The text prop').waitFor();
  });
});

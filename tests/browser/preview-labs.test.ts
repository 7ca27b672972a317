import { createRequire } from 'node:module';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { failingEngine } from '../student/preview/workspace.ts';
import { app, button, open, page, poll, preview, save, usePreview, workspace } from './preview-page.ts';

const stack = vi.hoisted(() => ({ now: { names: [] } }));
vi.mock('../../src/grading/bundle/stack/lab-stack.ts', () => ({ labStack: async () => stack.now }));

usePreview(failingEngine);
afterEach(() => void (stack.now = { names: [] }));

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

/** Opens a lab whose starter and solution are `files`. Those in `theirs` are the lab's own. */
async function openLab(files, theirs = {}) {
  // Otherwise the last lab's saves would go on being followed.
  await preview.show(workspace.kata('toggle'));
  const all = { ...files, ...theirs };
  for (const folder of ['graders/own/starter', 'solutions/own']) {
    workspace.remove(folder);
    workspace.write(under(folder, all));
  }
  await open('own', all, {}, { ...workspace.kata('own'), lab: { files: Object.keys(theirs), setup: [] } });
}

const birds = (url) => `import { useEffect, useState } from 'react';
  export default function App() {
    const [birds, setBirds] = useState();
    const load = () => void fetch('${url}').then((reply) => reply.json()).then(setBirds);
    const headers = { 'Content-Type': 'application/json' };
    const add = () => fetch('${url}', { method: 'POST', headers, body: '{"name":"Rook"}' }).then(load);
    useEffect(load, []);
    return <>{birds && <p>Seen: [{birds.map(({ name }) => name).join()}]</p>}<button onClick={add}>Add</button></>;
  }`;
const MAIN = `import { createRoot } from 'react-dom/client'; import App from './App';`;
const RENDER = `createRoot(document.getElementById('root')).render(<App />)`;

test('a json-server lab reads and writes its database, in the app and in the target', async () => {
  await openLab({
    'package.json': '{ "scripts": { "server": "json-server db.json -p 4000" } }',
    'db.json': '{ "birds": [{ "id": 1, "name": "Wren" }] }',
    'src/App.js': birds('http://localhost:4000/birds'),
  });
  await app.getByText('[Wren]').waitFor();
  await button('Add', app).click();
  await app.getByText('[Wren,Rook]').waitFor();
  await page.getByLabel('Show target').check();
  await page.frameLocator('iframe[title="The target"]').getByText('[Wren]').waitFor();
  await page.getByRole('radio', { name: 'Empty' }).check();
  await app.getByText('[]').waitFor();
});

test.each([
  [
    'msw 1, in a file of mocks',
    {
      'src/mocks/server.js': `import { rest } from 'msw'; import { setupServer } from 'msw/node';
        import { data } from './data';
        export const server = setupServer(
          rest.get('/birds', (req, res, ctx) => res(ctx.json(data))),
          rest.delete('/birds', () => { data = []; }),
        );`,
      'src/mocks/data.js': `export const data = [{ name: 'Kite' }];`,
    },
  ],
  [
    'msw 2, in a test file',
    {
      'src/App.test.js': `import { render } from '@testing-library/react'; import App from './App';
        import { http, HttpResponse } from 'msw'; import { setupServer } from 'msw/node';
        const server = setupServer(http.get('/birds', () => HttpResponse.json([{ name: 'Kite' }])));
        beforeAll(() => server.listen());
        test('shows', () => render(<App />));`,
    },
  ],
])('the handlers of a lab’s tests answer: %s', async (_name, theirs) => {
  await openLab({ 'src/App.js': birds('/birds') }, theirs);
  await app.getByText('[Kite]').waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('a main file starts its own worker, and a save changes its handlers', async () => {
  const worker = (
    name,
  ) => `import { http, HttpResponse } from 'msw'; import { setupWorker } from 'msw/browser';
    export const worker = setupWorker(http.get('/birds', () => HttpResponse.json([{ name: '${name}' }])));`;
  await openLab({
    'src/index.js': `${MAIN} import('./api').then(({ worker }) => worker.start()).then(() => ${RENDER});`,
    'src/api.js': worker('Tern'),
    'src/App.js': birds('/birds'),
  });
  await app.getByText('[Tern]').waitFor();
  save('own', worker('Swift'), 'src/api.js');
  await app.getByText('[Swift]').waitFor();
});

test('a fault in a file that the tests may never import is told beside the app', async () => {
  await openLab({ 'src/index.js': `${MAIN} import './gone.css'; ${RENDER};`, 'src/App.js': birds('/birds') });
  expect(await page.locator('.notice').textContent()).toContain('There is no file "./gone.css"');
});

test('a stray App file does not take the project’s place', async () => {
  await openLab({
    'src/index.js': `${MAIN} ${RENDER};`,
    'src/App.js': 'export default () => <p>The project</p>;',
    'tried/App.js': 'export default () => <p>Stray</p>;',
  });
  expect(await app.locator('p').textContent()).toBe('The project');
});

test('a lab runs on its own packages, and ours get its React', async () => {
  const ours = (name) => `require(${JSON.stringify(createRequire(import.meta.url).resolve(name))})`;
  const made = (name, version, code) =>
    under(`stack/node_modules/${name}`, {
      'package.json': JSON.stringify({ name, version }),
      'index.js': code,
    });
  // Like the real 16.13, these have no JSX runtime, no useSyncExternalStore and no react-dom/client.
  workspace.write({
    ...made(
      'react',
      '16.13.1',
      `module.exports = { ...${ours('react')}, useSyncExternalStore: undefined, age: 'old' };`,
    ),
    ...made(
      'react-dom',
      '16.13.1',
      `let root;
      module.exports = { ...${ours('react-dom')}, render: (tree, into) => (root ??= ${ours('react-dom/client')}.createRoot(into)).render(tree) };`,
    ),
    ...made(
      'react-router-dom',
      '5.3.4',
      `exports.BrowserRouter = exports.Switch = ({ children }) => children;`,
    ),
    ...made('bird-names', '1.0.0', `exports.bird = require('react').age + ' crow';`),
  });
  stack.now = {
    root: path.join(workspace.dir, 'stack'),
    names: ['react', 'react-dom', 'react-router-dom', 'bird-names'],
  };
  const source = (word) => `import { Switch } from 'react-router-dom'; import { bird } from 'bird-names';
    import { create } from 'zustand';
    const useCount = create(() => 0);
    export default function App() {
      return <Switch><button onClick={() => useCount.setState(1, true)}>${word} {bird} {useCount()}</button><input /></Switch>;
    }`;
  await openLab({
    'package.json': '{ "dependencies": { "react": "16.13.1", "react-router-dom": "^5", "bird-names": "1" } }',
    'src/index.js': `import ReactDOM from 'react-dom'; import App from './App';
      ReactDOM.render(<App />, document.getElementById('root'));`,
    'src/App.js': source('An'),
  });
  await button('An old crow 0', app).click();
  await button('An old crow 1', app).waitFor();
  await page.getByRole('textbox', { name: 'Address' }).waitFor();
  await app.getByRole('textbox').fill('kept');
  save('own', source('One'), 'src/App.js');
  await poll(() => app.getByRole('button').textContent()).toContain('One old crow');
  expect(await app.getByRole('textbox').inputValue()).toBe('kept');
  await page.getByLabel('Show target').check();
  await button('An old crow 0', page.frameLocator('iframe[title="The target"]')).waitFor();
  await page.close();

  await open('toggle', {
    'App.tsx': `import React from 'react'; export default () => <p>{React.age ?? 'ours'}</p>;`,
  });
  await app.getByText('ours').waitFor();
});

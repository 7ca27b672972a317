import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { createEngine } from '../../src/grading/engine/create-engine.ts';
import { kataResult } from '../../src/grading/results/kata-result.ts';
import { DEFAULT_LIMITS } from '../../src/grading/results/limits.ts';
import { listenOnLoopback } from '../../src/loopback/loopback-server.ts';
import { openProgress } from '../../src/student/progress/progress.ts';
import { failingEngine } from '../student/preview/workspace.ts';
import {
  app,
  button,
  open,
  page,
  poll,
  restartPreview,
  save,
  usePreview,
  workspace,
} from './preview-page.ts';

const katas = ['own', 'toggle', 'counter-with-step', 'shopping-list'].map(workspace.kata);
const reference = readFileSync(path.join(workspace.kata('toggle').paths.solution, 'App.tsx'), 'utf8');
const shows = (word) => `export default function App() { return <label>${word} <input /></label>; }`;
const demo = (text) => workspace.write({ 'graders/own/preview.tsx': text });
const title = () => page.getByRole('heading', { level: 1 }).first().textContent();

describe('with the real grader', () => {
  usePreview(
    () => createEngine({ jobs: 1, limits: { ...DEFAULT_LIMITS, checkSeconds: 60 } }),
    katas.slice(1, 3),
  );

  test('an error, or a pass, comes into view after a late failure', async () => {
    const copied = reference
      .replace('return (', 'const [copy] = useState(text); return (')
      .replace('<p>{text}', '<p>{copy}');
    await open('toggle', { 'App.tsx': copied }, { viewport: { width: 1200, height: 300 } });
    await page.addStyleTag({ content: '.checks .panel-body { flex: none; height: 120px }' });
    const scrolled = () => page.locator('.checks .panel-body').evaluate(({ scrollTop }) => scrollTop);
    for (const [source, callout] of [
      ['export default () => <p>;', '.callout.bad'],
      [reference, '.callout.good'],
    ]) {
      save('toggle', copied);
      await page.locator('.check.failed').waitFor();
      await poll(scrolled).toBeGreaterThan(0);
      save('toggle', source);
      await page.locator(callout).waitFor();
      expect(await scrolled()).toBe(0);
    }
  });

  test('a kata stays solved when the progress file is deleted, before the start or after it', async () => {
    const { id, title, paths } = katas[2];
    await restartPreview(() => {
      workspace.remove('.kata');
      save(id, readFileSync(path.join(paths.solution, 'App.tsx'), 'utf8'));
    });
    await open('toggle', { 'App.tsx': shows('first') });
    await poll(() => page.getByLabel('Kata').textContent()).toContain(`✓ ${title}`);
    workspace.remove('.kata');
    await poll(() => openProgress(workspace.dir).of(id).passed).toBe(true);
  });
});

describe('with a grader that is stuck', () => {
  usePreview(() => ({
    ...failingEngine(),
    grade: ({ kata, work }) =>
      new TextDecoder().decode(work.files.get('App.tsx')).includes('endless')
        ? new Promise(() => {})
        : Promise.resolve(kataResult(kata, [{ ...kata.checks[0], status: 'passed' }])),
  }));

  test('the last pass is not claimed for the new save', async () => {
    await open('own', { 'App.tsx': shows('first') });
    await page.getByText('Kata passed').waitFor();
    save('own', shows('endless'));
    await page.getByText('Checking your new save').waitFor();
    expect(await page.locator('.callout.good').count()).toBe(0);
  });
});

describe('the page', () => {
  usePreview(failingEngine, katas);

  test.each([
    ['no export', shows('first').replace('export default ', '')],
    ['no component', 'export const size = 3;'],
  ])('after a save with %s, later saves still update the app in place', async (_name, spoiled) => {
    await open('own', { 'App.tsx': shows('first') });
    await app.getByText('first').waitFor();
    save('own', spoiled);
    await page.getByText('exports no component').waitFor();
    save('own', shows('second'));
    await app.getByLabel('second').fill('kept');
    save('own', shows('third'));
    expect(await app.getByLabel('third').inputValue()).toBe('kept');
  });

  test('the API switch reloads the app and the target together, or neither', async () => {
    demo(`import { http, HttpResponse } from 'msw';
      export default { api: ({ empty }) => [http.get('/word', () => HttpResponse.text(empty ? 'none' : 'some'))] };`);
    const source = `import { useEffect, useState } from 'react';
      export default function App() {
        const [word, setWord] = useState('');
        const load = () => void fetch('/word').then((reply) => reply.text()).then(setWord);
        useEffect(load, []);
        return <><button onClick={load}>Got {word}</button><input /></>;
      }`;
    workspace.write({ 'solutions/own/App.tsx': source });
    await open('own', { 'App.tsx': source });
    await page.getByLabel('Show target').check();
    const target = page.frameLocator('iframe[title="The target"]');
    await button('Got some', target).waitFor();
    await page.getByRole('radio', { name: 'Empty' }).check();
    for (const frame of [app, target]) await button('Got none', frame).waitFor();

    for (const frame of [app, target]) await frame.getByRole('textbox').fill('kept');
    await page.getByLabel('Reload on switch').uncheck();
    await page.getByRole('radio', { name: 'Normal' }).check();
    // Longer than the page waits for a frame to answer.
    await page.waitForTimeout(3500);
    for (const frame of [app, target]) {
      await button('Got none', frame).click();
      await button('Got some', frame).waitFor();
      expect(await frame.getByRole('textbox').inputValue()).toBe('kept');
    }
  });

  test('the app keeps its room beside the target', async () => {
    demo('export default { addressBar: true, api: () => [] };');
    await open('own', { 'App.tsx': shows('first') }, { viewport: { width: 960, height: 700 } });
    await button('Got it').click();
    await button('Got it').waitFor({ state: 'detached' });
    await page.getByRole('radio', { name: 'Empty' }).waitFor();
    await page.getByLabel('Show target').check();
    for (const name of ['Your app', 'The target']) {
      const { width, height } = await page.locator(`iframe[title="${name}"]`).boundingBox();
      expect(width).toBeGreaterThan(400);
      expect(height).toBeGreaterThan(190);
    }
  });

  test('the arrow keys walk the kata list, a double click on Next moves once, and the kata is remembered', async () => {
    await open('own', { 'App.tsx': shows('first') });
    const list = page.getByLabel('Kata', { exact: true });
    await list.press('ArrowDown');
    await poll(title).toBe(katas[1].title);
    for (const key of ['ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
    await poll(title).toBe(katas[3].title);
    await button(/^Next: /).dblclick({ delay: 150 });
    await poll(title).toBe(katas[0].title);
    await page.waitForTimeout(500);
    expect(await list.inputValue()).toBe('own');
    expect(openProgress(workspace.dir).current()).toBe('own');
  });

  test('the supplied router moves in a transition, as the grader’s does, and its address outlasts a reload', async () => {
    demo('export default { addressBar: true };');
    await open('own', {
      'App.tsx': `import { flushSync } from 'react-dom'; import { useLocation, useNavigate } from 'react-router';
        export default function App() {
          const navigate = useNavigate();
          const go = ({ target }) => { flushSync(() => { navigate('/far?q=1'); }); target.title = target.textContent; };
          return <button onClick={go}>At {useLocation().pathname}</button>;
        }`,
    });
    await button('At /', app).click();
    expect(await button('At /far', app).getAttribute('title')).toBe('At /');
    const address = page.getByRole('textbox', { name: 'Address' });
    await poll(() => address.inputValue()).toBe('/far?q=1');
    await page.reload();
    await button('At /far', app).waitFor();
    expect(await address.inputValue()).toBe('/far?q=1');
  });

  test('the question before a reveal promises nothing that does not happen', async () => {
    await open('own', { 'App.tsx': shows('first') });
    await button(/Reveal solution/).click();
    expect(await page.getByRole('dialog').textContent()).toContain('you can open it without this question');
  });

  test('an open tab finds a server that starts again, however slowly', async () => {
    await open('toggle', { 'App.tsx': shows('first') });
    await app.getByText('first').waitFor();
    await restartPreview(async (port) => {
      await page.getByText('The preview has stopped').waitFor();
      const starting = await listenOnLoopback(port, true);
      await page.waitForResponse((response) => response.status() === 503);
      await starting.close();
      save('toggle', shows('second'));
    });
    await app.getByText('second').waitFor();
  });
});

import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';

const GRADER = `import { check, makePosts, postsApi, spy } from 'react-katas/kit';
import { expect } from 'vitest';

check('opens', async ({ open, random }) => {
  const page = await open({ api: postsApi(makePosts(random, 1)) });
  await page.press(page.get('button'));
});
check('reports', async ({ open, random }) => {
  const [word, onWord] = [random.word(), spy()];
  const page = await open({ props: { word, onWord }, api: postsApi(makePosts(random, 1)) });
  await page.press(page.get('button'));
  expect(onWord.calls, 'the calls').toEqual([[{ word }]]);
});`;

/** A two-check kata in a temporary workspace: its button must call `onWord({ word })`. */
export function probeKata(grader = GRADER) {
  const root = mkdtempSync(path.join(os.tmpdir(), 'probe-kata-'));
  const folder = path.join(root, 'graders', 'probe');
  const checks = ['opens', 'reports'].map((id) => ({ id, rule: 1, title: id, points: 1, skill: 'Props' }));
  const manifest = {
    version: 1,
    id: 'probe',
    title: 'Probe',
    track: 'test',
    order: 1,
    level: 'mid',
    minutes: 1,
  };
  mkdirSync(path.join(folder, 'starter'), { recursive: true });
  writeFileSync(path.join(folder, 'starter', 'App.tsx'), 'export default () => null;');
  writeFileSync(path.join(folder, 'kata.json'), JSON.stringify({ ...manifest, rules: ['Reports'], checks }));
  writeFileSync(path.join(folder, 'grader.test.tsx'), grader);
  return loadCatalog(root).find(({ id }) => id === 'probe')!;
}

/** Right work for the probe kata, with extra code at the top of the file, in render, or in the handler. */
export function probeApp({ top = '', render = '', press = 'onWord?.({ word })' } = {}) {
  return `import { useEffect, useState } from 'react';
${top}
export default function App({ word, onWord }) {
  ${render}
  return <button onClick={() => { ${press} }}>Go</button>;
}`;
}

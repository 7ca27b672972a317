import { cpSync } from 'node:fs';
import path from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { startPreview } from '../../src/student/preview/start-preview.ts';
import { makeWorkspace } from '../student/preview/workspace.ts';
import { launchChromium } from './chromium.ts';

export const workspace = makeWorkspace();
/** The running preview, the tab that `open` last opened, and the app's frame in it. */
export let preview, page, app;
let browser, options;

export const poll = (read) => expect.poll(read, { timeout: 60_000 });
export const button = (name, within = page) =>
  within.getByRole('button', { name, exact: typeof name === 'string' });
export const save = (id, text, name = 'App.tsx') => workspace.write({ [`exercises/${id}/${name}`]: text });

/** Opens a kata whose folder holds just `files`, or a copy of the folder that `files` names. */
export async function open(id, files, pageOptions = {}, kata = workspace.kata(id)) {
  workspace.remove(`exercises/${id}`);
  if (typeof files === 'string')
    cpSync(files, path.join(workspace.dir, 'exercises', id), { recursive: true });
  else for (const [name, text] of Object.entries(files)) save(id, text, name);
  await preview.show(kata);
  page = await browser.newPage(pageOptions);
  page.setDefaultTimeout(60_000);
  await page.goto(preview.url);
  app = page.frameLocator('iframe[title="Your app"]');
}

export function usePreview(makeEngine, katas = []) {
  let engine;
  beforeAll(async () => {
    engine = await makeEngine();
    options = { workspace: workspace.dir, kata: workspace.kata('toggle'), katas, engine, port: 0 };
    preview = await startPreview(options);
  });
  afterAll(async () => {
    await preview?.close();
    await engine?.close?.();
  });
}

/** Stops the preview, and starts it on the same port once `meanwhile` has ended. */
export async function restartPreview(meanwhile) {
  const port = Number(new URL(preview.url).port);
  await preview.close();
  await meanwhile(port);
  preview = await startPreview({ ...options, port });
}

beforeAll(async () => {
  browser = await launchChromium();
});
afterEach(async () => {
  await page?.close();
  workspace.remove('.kata');
  workspace.remove('graders/own/preview.tsx');
});
afterAll(async () => {
  await browser?.close();
  workspace.remove();
});

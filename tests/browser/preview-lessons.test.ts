import { expect, test } from 'vitest';
import { namingEngine, stagedKata } from '../student/staged-kata.ts';
import { open, page, poll, save, usePreview } from './preview-page.ts';

usePreview(async () => ({ ...namingEngine(), builder: { workspace: process.cwd() } }));

test('a hint opens the lesson at its heading, and a pass brings the next stage', async () => {
  await open('lamp', { 'App.tsx': "export default () => 'dark';" }, {}, stagedKata());
  await page.getByText('Stage 1 of 3: Light').waitFor();
  expect(await page.getByText('It dims.').isVisible()).toBe(false);
  await page.getByRole('link', { name: 'Why state?' }).click();
  await poll(() => page.evaluate(() => document.activeElement.id)).toBe('lesson-why-state');

  save('lamp', "export default () => 'lights';");
  await page.getByText('Stage 1 passed! Stage 2 of 3 is open.').waitFor();
  expect(await page.getByText('It dims.').isVisible()).toBe(true);
  expect(await page.getByText('It blinks.').isVisible()).toBe(false);
  await page.getByText('Read ahead').click();
  expect(await page.getByText('It blinks.').isVisible()).toBe(true);
});

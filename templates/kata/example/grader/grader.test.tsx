import { check, checkStrictMode, explore, type Page } from 'react-katas/kit';
import { expect } from 'vitest';
import { model } from './model.ts';

/** Without its label the box is still used, so that one mistake costs one check. */
const nameBox = (page: Page<object>): HTMLElement => page.all('textbox', 'name')[0] ?? page.get('textbox');

check('name-box', async ({ open, random }) => {
  const page = await open({ props: { greeting: random.word() } });
  const box = page.get('textbox', 'name') as HTMLInputElement;
  expect(box.value, 'the text in the box').toBe('');
});

check('greets', async ({ open, random }) => {
  // Drawn from the seed, so that a page that prints a fixed text cannot pass.
  const greeting = random.word();
  const page = await open({ props: { greeting } });
  for (const name of random.words(2)) {
    await page.fill(nameBox(page), name);
    page.expectShown(`${greeting}, ${name}`);
  }
});

check('empty', async ({ open, random }) => {
  const greeting = random.word();
  const page = await open({ props: { greeting } });
  page.expectNotShown(greeting);
  await page.fill(nameBox(page), random.word());
  await page.clear(nameBox(page));
  page.expectNotShown(greeting);
});

checkStrictMode('greets');

explore(model);

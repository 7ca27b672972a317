import { check, checkStrictMode, explore } from 'react-katas/kit';
import { expect } from 'vitest';
import { model } from './model.ts';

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
    await page.fill(page.get('textbox', 'name'), name);
    page.expectShown(`${greeting}, ${name}`);
  }
});

check('empty', async ({ open, random }) => {
  const greeting = random.word();
  const page = await open({ props: { greeting } });
  page.expectNotShown(greeting);
  await page.fill(page.get('textbox', 'name'), random.word());
  await page.clear(page.get('textbox', 'name'));
  page.expectNotShown(greeting);
});

checkStrictMode('greets');

explore(model);

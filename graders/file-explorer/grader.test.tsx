import { check, checkStrictMode, explore } from 'react-katas/kit';
import { model } from './model.ts';
import { DEEP, EMPTY, Explorer, INNER, OUTER, TOP, TWIN } from './page.tsx';

// Each action ends by comparing the page, and what onChange got, with the tree that page.tsx keeps.

check('shows-tree', async (context) => {
  Object.assign(await Explorer.open(context), { mindsMarkup: true }).expectTree();
});

check('unfolds', async (context) => {
  await (await Explorer.open(context)).press(OUTER);
});

check('opens', async (context) => {
  const explorer = await Explorer.open(context);
  explorer.mindsMarkup = true;
  await explorer.press(OUTER, INNER, DEEP, TWIN, OUTER, OUTER, EMPTY);
});

check('keys', async (context) => {
  const explorer = await Explorer.open(context);
  await explorer.expectInPageOrder();
  await explorer.tabIn();
  await explorer.tabOut();
  await explorer.press(TOP);
  await explorer.tabIn();
  await explorer.keys('ArrowDown', 'ArrowUp', 'ArrowRight', 'ArrowRight', 'Home', 'ArrowUp');
  await explorer.keys(
    'ArrowRight',
    'ArrowRight',
    'ArrowDown',
    'ArrowRight',
    'ArrowLeft',
    'ArrowLeft',
    'ArrowLeft',
    'End',
  );
});

check('adds', async (context) => {
  const { random } = context;
  const explorer = await Explorer.open(context);
  await explorer.add('folder', random.word());
  await explorer.press(OUTER, TWIN);
  await explorer.add('file', random.word());
  await explorer.press(INNER, INNER);
  await explorer.add('file', random.word());
});

check('renames', async (context) => {
  const explorer = await Explorer.open(context);
  await explorer.press(OUTER, TWIN);
  await explorer.rename(context.random.word());
  await explorer.press(INNER);
  await explorer.rename(context.random.word());
});

check('deletes', async (context) => {
  const explorer = await Explorer.open(context);
  await explorer.press(OUTER, INNER);
  for (const id of [DEEP, TWIN, OUTER]) {
    await explorer.press(id);
    await explorer.remove();
  }
});

check('checks-names', async (context) => {
  const { random } = context;
  const explorer = await Explorer.open(context);
  await explorer.add('file', `  ${random.word()} `);
  await explorer.press(TOP);
  for (const button of ['new folder', 'rename']) {
    await explorer.enter(button, random.word(), 'Escape');
    explorer.expectNoEdit();
    await explorer.enter(button, '  ');
    await explorer.giveUp();
    explorer.expectNoEdit();
  }
});

check('leaves-props', async (context) => {
  const { random } = context;
  const explorer = await Explorer.open(context);
  Object.assign(explorer, { guards: true, accepts: false });
  await explorer.press(OUTER, INNER);
  for (const edit of [
    () => explorer.add('file', random.word()),
    () => explorer.rename(random.word()),
    () => explorer.remove(),
  ]) {
    await explorer.press(DEEP);
    await edit();
  }
});

checkStrictMode('adds');

explore(model);

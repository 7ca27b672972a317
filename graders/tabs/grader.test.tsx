import { check, checkStrictMode, ensure, explore, isDisabled, quote } from 'react-katas/kit';
import { model } from './model.ts';
import { makeItems, TabsPage } from './page.tsx';

check('switches', async (context) => {
  const [a, b] = makeItems(context.random);
  const tabs = await TabsPage.open(context, [a, b], a);
  await tabs.press(b);
  tabs.page.expectShown(b.content);
  tabs.page.expectNotShown(a.content);
});

check('shows-default', async (context) => {
  const items = makeItems(context.random);
  const tabs = await TabsPage.open(context, items, items[1]);
  tabs.page.get('tablist', tabs.label);
  tabs.expectSelected(items[1]);
  tabs.expectOthersFalse(items[1]);
});

check('selects', async (context) => {
  const [a, b, c] = makeItems(context.random);
  for (const wrapped of [false, true]) {
    const tabs = await TabsPage.open(context, [a, b, c], a, { wrapped });
    for (const item of [c, c, a]) {
      await tabs.press(item);
      tabs.expectSelected(item);
    }
  }
});

check('ties', async (context) => {
  const [a, b] = makeItems(context.random);
  const tabs = await TabsPage.open(context, [a, b], a);
  for (const item of [b, a]) {
    await tabs.press(item);
    tabs.expectTied(item);
  }
});

check('arrows', async (context) => {
  const [a, b, c, d] = makeItems(context.random);
  const tabs = await TabsPage.open(context, [a, b, c, d], a);
  await tabs.focus(a);
  for (const [key, item] of [
    ['ArrowRight', b],
    ['End', d],
    ['ArrowLeft', c],
    ['Home', a],
    ['ArrowLeft', d],
    ['ArrowRight', a],
  ] as const)
    await tabs.expectKey(key, item);
});

check('one-tab-stop', async (context) => {
  const [a, b, c, d] = makeItems(context.random);
  const tabs = await TabsPage.open(context, [a, b, c, d], b);
  await tabs.page.key('Tab');
  tabs.expectFocus(tabs.page.get('button', 'before'));
  await tabs.expectTabStops(b);
  await tabs.press(c);
  await tabs.expectTabStops(c);
});

check('disabled', async (context) => {
  const [a, b, c, d] = makeItems(context.random);
  a.disabled = c.disabled = true;
  const tabs = await TabsPage.open(context, [a, b, c, d], b);
  ensure(isDisabled(tabs.tab(c)), `${quote(c.name)} to be disabled`, 'neither disabled nor aria-disabled');
  await tabs.press(c);
  tabs.expectSelected(b);
  await tabs.focus(b);
  for (const [key, item] of [
    ['ArrowRight', d],
    ['Home', b],
    ['ArrowLeft', d],
  ] as const)
    await tabs.expectKey(key, item);
});

check('nested', async (context) => {
  const [a, b, c, d] = makeItems(context.random);
  [c.value, d.value] = [a.value, b.value];
  const outer = await TabsPage.open(context, [a, b], a, { inner: [c, d] });
  const inner = new TabsPage(outer.page, 'Inner', [c, d]);
  inner.expectTied(c);
  await inner.focus(c);
  await inner.expectKey('ArrowRight', d);
  outer.expectSelected(a);
  await outer.focus(a);
  await outer.expectKey('End', b);
  outer.expectTied(b);
});

checkStrictMode('arrows', 'one-tab-stop');

explore(model);

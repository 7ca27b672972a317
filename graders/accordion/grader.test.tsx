import { check, checkStrictMode, explore } from 'react-katas/kit';
import { model } from './model.ts';
import { Accordion, makeSection } from './page.ts';
import type { Props } from './starter/App.tsx';

check('starts-closed', async (context) => {
  const [accordion] = await Accordion.openAsItIs(context);
  accordion.expectHeadings();
  accordion.expectOpen();
});

check('opens', async (context) => {
  const [accordion, , b] = await Accordion.open(context);
  accordion.page.expectNotShown(b.content);
  await accordion.press(b);
  accordion.page.expectShown(b.content);
});

check('toggles', async (context) => {
  const [accordion, a, b] = await Accordion.open(context);
  await accordion.press(a);
  accordion.expectOpen(a);
  await accordion.press(a);
  accordion.expectOpen();
  await accordion.focus(b);
  await accordion.page.key('Enter');
  accordion.expectOpen(b);
  await accordion.page.key('Space');
  accordion.expectOpen();
  accordion.expectFocus(b);
});

check('one-or-many', async (context) => {
  const [one, first, second] = await Accordion.open(context);
  await one.press(first, second);
  one.expectOpen(second);
  const [many, a, , c, d] = await Accordion.open(context, true);
  await many.press(a, d, c);
  many.expectOpen(a, c, d);
  await many.press(d);
  many.expectOpen(a, c);
});

check('announces', async (context) => {
  const [accordion, a, b] = await Accordion.open(context);
  accordion.expectAnnounced();
  await accordion.press(b);
  accordion.expectAnnounced(b);
  await accordion.press(b, a);
  accordion.expectAnnounced(a);
});

check('keys', async (context) => {
  const [accordion, a, b, c, d] = await Accordion.open(context);
  const { page } = accordion;
  await accordion.focus(a);
  for (const [key, section] of [
    ['ArrowDown', b],
    ['End', d],
    ['ArrowUp', c],
    ['Home', a],
    ['ArrowUp', d],
    ['ArrowDown', a],
  ] as const) {
    await page.key(key);
    accordion.expectFocus(section);
    accordion.expectOpen();
  }
  for (const section of [b, c, d]) {
    // Extra controls may lie between two buttons.
    for (let tabs = 0; tabs < 3 && page.focused !== accordion.button(section); tabs++) await page.key('Tab');
    accordion.expectFocus(section);
  }
});

check('follows-ids', async (context) => {
  const [accordion, a, b, c] = await Accordion.open(context);
  await accordion.press(b);
  const renamed = makeSection(context.random, b.id);
  await accordion.change(
    [c, makeSection(context.random), a, renamed],
    'reordered the sections, replaced one and reworded the open one',
  );
  accordion.expectHeadings();
  accordion.expectOpen(renamed);
  await accordion.change([], 'passed no sections');
  accordion.page.expectNotShown([a.title, renamed.content]);
});

check('two-on-a-page', async ({ open, random }) => {
  const [a, b, c, d] = [
    makeSection(random, 'x'),
    makeSection(random, 'y'),
    makeSection(random, 'x'),
    makeSection(random, 'y'),
  ];
  const [upper, lower] = [
    [a, b],
    [c, d],
  ];
  const page = await open<Props>({
    step: 'opened a page with two accordions',
    render: ({ App }) => (
      <>
        <App sections={upper} />
        <App sections={lower} />
      </>
    ),
  });
  const both = new Accordion(page, [a, b, c, d]);
  await both.press(a, d);
  both.expectOpen(a, d);
  both.expectAnnounced(a, d);
  await both.focus(d);
  await page.key('ArrowDown');
  both.expectFocus(c);
  await both.press(c);
  both.expectAnnounced(a, c);
});

checkStrictMode('one-or-many');

explore(model);

import { check, checkStrictMode, explore, ensure, quote } from 'react-katas/kit';
import { model, openCopies, press } from './model.tsx';
import { buttonIn, expectText } from './page.ts';

check('one-button', async ({ open, random }) => {
  const page = await open({ props: { text: random.word() } });
  await page.press(buttonIn(page));
  buttonIn(page);
});

check('flips', async ({ open, random }) => {
  const text = random.words(2).join(' ');
  const page = await open({ props: { text } });
  let shown = page.shows(text);
  for (let presses = 0; presses < 12; presses++) {
    await page.press(buttonIn(page), 'pressed the button');
    shown = !shown;
    expectText(page, text, shown);
  }
});

check('keyboard', async ({ open, random }) => {
  const text = random.word();
  const page = await open({ props: { text } });
  let shown = page.shows(text);
  // A button that takes the focus by itself must still be in Tab's reach.
  if (page.focused === buttonIn(page)) await page.key('Tab');
  for (const key of ['Enter', 'Space', 'Space', 'Enter']) {
    for (let tabs = 0; tabs < 10 && page.focused !== buttonIn(page); tabs++) await page.key('Tab');
    ensure(page.focused === buttonIn(page), 'the button to get the focus', 'Tab pass it by');
    await page.key(key);
    shown = !shown;
    expectText(page, text, shown);
    ensure(
      page.focused === buttonIn(page),
      'the button to keep the focus',
      'it lose the focus',
      'React replaces a button when it moves to another place in the JSX, when its key changes, or when its component is defined inside another.',
    );
  }
});

check('new-text', async ({ open, random }) => {
  let text = random.word();
  const page = await open({ props: { text } });
  if (!page.shows(text)) await page.press(buttonIn(page));
  for (const next of random.words(2)) {
    await page.setProps({ text: next }, `changed the text prop from ${quote(text)} to ${quote(next)}`);
    page.expectShown(next);
    page.expectNotShown(text);
    text = next;
  }
  await page.setProps({ text: '' }, 'changed the text prop to the empty string');
  page.expectNotShown(text);
  await page.setProps({ text }, `changed it back to ${quote(text)}`);
  page.expectShown(text);
  await page.press(buttonIn(page));
  const last = random.word();
  await page.setProps({ text: last }, `changed the text prop to ${quote(last)}`);
  if (!page.shows(last)) await page.press(buttonIn(page));
  page.expectShown(last);
});

check('independent', async (context) => {
  const world = await openCopies(context);
  const { page, copies } = world;
  for (const copy of [0, 1, 1, 0, 1]) {
    await press(world, copy);
    // A parent that renders again brings out state that the copies share behind React's back.
    await page.setProps({}, '');
    model.expect(world);
  }
  const hidden = copies.findIndex(({ shown }) => !shown);
  const text = copies.find(({ shown }) => shown)?.text;
  if (hidden < 0 || !text) return;
  copies[hidden]!.text = text;
  await page.setProps({}, 'gave both copies the same text');
  await press(world, hidden);
  page.expectShown(text, `the other copy still to show ${quote(text)}`);
});

checkStrictMode('flips');

explore(model);

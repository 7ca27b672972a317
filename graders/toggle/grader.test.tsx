import { check, checkStrictMode, ensure, type Page, quote } from 'react-katas/kit';

interface Props {
  text: string;
}

function expectText(page: Page<Props>, text: string, shown: boolean): void {
  if (shown) page.expectShown(text);
  else page.expectNotShown(text, `${quote(text)} to be hidden`);
}

check('one-button', async ({ open, random }) => {
  const page = await open({ props: { text: random.word() } });
  await page.press(page.only('button'));
  page.only('button');
});

check('flips', async ({ open, random }) => {
  const text = random.words(2).join(' ');
  const page = await open({ props: { text } });
  let shown = page.shows(text);
  for (let presses = 0; presses < 12; presses++) {
    await page.press(page.only('button'), 'pressed the button');
    shown = !shown;
    expectText(page, text, shown);
  }
});

check('keyboard', async ({ open, random }) => {
  const text = random.word();
  const page = await open({ props: { text } });
  let shown = page.shows(text);
  for (const key of ['Enter', 'Space', 'Space', 'Enter']) {
    for (let tabs = 0; tabs < 10 && page.focused !== page.only('button'); tabs++) await page.key('Tab');
    ensure(page.focused === page.only('button'), 'the button to get the focus', 'Tab pass it by');
    await page.key(key);
    shown = !shown;
    expectText(page, text, shown);
  }
});

check('new-text', async ({ open, random }) => {
  let text = random.word();
  const page = await open({ props: { text } });
  if (!page.shows(text)) await page.press(page.only('button'));
  for (const next of random.words(2)) {
    await page.setProps({ text: next }, `changed the text prop from ${quote(text)} to ${quote(next)}`);
    page.expectShown(next);
    page.expectNotShown(text);
    text = next;
  }
});

check('independent', async ({ open, random }) => {
  const texts = random.words(2);
  const page = await open<Props>({
    step: 'opened a page with two copies',
    render: ({ App }) =>
      texts.map((text) => (
        <div key={text} data-copy>
          <App text={text} />
        </div>
      )),
  });
  const shown = texts.map((text) => page.shows(text));
  for (const copy of [0, 1, 1, 0, 1]) {
    const button = page.within(page.select('[data-copy]')[copy]!).only('button');
    await page.press(button, `pressed the ${copy === 0 ? 'first' : 'second'} copy's button`);
    shown[copy] = !shown[copy];
    // A parent that renders again brings out state that the copies share behind React's back.
    await page.setProps({}, '');
    texts.forEach((text, index) => expectText(page, text, shown[index]!));
  }
});

checkStrictMode('flips');

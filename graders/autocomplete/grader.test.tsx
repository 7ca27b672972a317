import { check, checkStrictMode, ensure, explore, follow, HTTP_FAULTS, quote } from 'react-katas/kit';
import { expect } from 'vitest';
import { model, withoutAlerts } from './model.ts';
import { Combobox } from './page.tsx';

check('combobox', async (context) => {
  const box = await Combobox.open(context);
  box.expectAttribute('role', 'combobox');
  box.expectAttribute('aria-autocomplete', 'list');
  box.expectAttribute('aria-expanded', 'false');
  box.expectClosed();
});

check('debounces', async (context) => {
  const box = await Combobox.open(context);
  const { page } = box;
  const text = `${context.random.word().slice(0, 3)} & co #1`;
  await page.step(`typed ${quote(text)}, a key every 0.15 s`, async () => {
    for (const char of text) {
      await page.atOnce(() => page.type(box.input(), char));
      await page.wait(130);
    }
  });
  await page.settle();
  await page.clear(box.input());
  expect(box.asked(), 'the texts asked for').toEqual([text]);
});

check('lists', async (context) => {
  const box = await Combobox.open(context);
  box.expectOptions(await box.search());
});

check('suggests', async (context) => {
  const box = await Combobox.open(context);
  box.page.expectNotShown('no match');
  box.expectOptions(await box.search('q'));
  box.expectTied();
  box.page.expectNotShown('no match');
  const text = context.random.word();
  box.found.set(text, []);
  box.expectOptions(await box.search(text));
  box.page.expectShown('No matches');
});

check('arrows', async (context) => {
  const box = await Combobox.open(context);
  const early = await box.ask();
  await box.page.key('ArrowDown');
  await box.answer(early);
  await box.page.key('ArrowDown');
  // The early key may have counted or not.
  box.expectActive(box.page.all('option')[1]?.getAttribute('aria-selected') === 'true' ? 1 : 0);
  const text = context.random.word();
  const places = await box.search(text);
  await box.page.key('ArrowLeft');
  box.expectOptions(places);
  box.expectActive(-1);
  for (const [key, index] of [
    ['ArrowUp', 2],
    ['ArrowDown', 0],
    ['ArrowUp', 2],
    ['ArrowUp', 1],
  ] as const) {
    await box.page.key(key);
    box.expectActive(index);
  }
  box.expectText(text);
});

check('chooses', async (context) => {
  const box = await Combobox.open(context);
  for (const byKey of [true, false]) {
    const text = context.random.word();
    const place = (await box.search(text))[1]!;
    if (byKey) for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await box.page.key(key);
    else await box.pressOption(place);
    await box.answer(place.name);
    box.expectText(place.name);
    box.expectSelected(place);
    box.expectClosed();
    await box.page.key('Enter');
    box.expectSelected();
    expect(
      box.asked().findLast((one) => one !== place.name),
      'the last text asked for',
    ).toBe(text);
  }
  await box.search();
  await box.page.key('Enter');
  box.expectSelected();
  expect(box.page.loads, 'the number of page loads').toBe(0);
});

check(
  'dismisses',
  follow(withoutAlerts, 'search', 'arrow', 'escape', 'reopen', 'leave', 'type', 'escape', 'answerOldest'),
);

check('out-of-order', async (context) => {
  const box = await Combobox.open(context);
  const older = await box.ask();
  const places = await box.search();
  await box.answer(older);
  box.expectOptions(places);
  const last = await box.ask();
  await box.page.clear(box.input());
  await box.answer(last);
  box.expectClosed();
});

check('fails', async (context) => {
  const box = await Combobox.open(context);
  for (const fault of [HTTP_FAULTS[1]!, 'network'] as const) {
    const older = await box.ask();
    const places = await box.search();
    await box.fail(older, fault);
    box.expectAlert(false);
    box.expectOptions(places);
    await box.fail(await box.ask(), fault);
    box.expectAlert(true);
    box.expectOptions([]);
  }
  // "No matches" may be an alert too, so it is the failure's own message that must go.
  const message = box.alerts()[0]!;
  const text = await box.ask();
  box.found.set(text, []);
  await box.page.release(box.held(text), undefined, `let an empty reply for ${quote(text)} arrive`);
  ensure(!box.alerts().some((one) => one.includes(message)), 'the alert to go', quote(message), {
    about: 'absence',
  });
});

checkStrictMode('chooses');

explore(model);

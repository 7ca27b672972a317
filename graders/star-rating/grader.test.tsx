import { check, checkStrictMode, explore, under } from 'react-katas/kit';
import { model } from './model.ts';
import { Rating } from './page.tsx';

check('has-radios', async (context) => {
  (await Rating.open(context)).radio(5);
});

check('radio-group', async (context) => {
  (await Rating.open(context)).expectChecked(0);
  const defaultValue = context.random.int(2, 6);
  const stars = await Rating.open(context, { max: 7, defaultValue });
  stars.expectChecked(defaultValue, 7);
  stars.expectNames(7);
});

check('draws', async (context) => {
  (await Rating.open(context)).expectDrawn(0);
  const defaultValue = context.random.int(2, 6);
  (await Rating.open(context, { max: 7, defaultValue })).expectDrawn(defaultValue, 7);
});

check('chooses', async (context) => {
  const stars = await Rating.openToChoose(context);
  for (const star of [context.random.int(3, 5), 2]) {
    await stars.press(star);
    await stars.leave();
    stars.expectRating(star);
    stars.expectCalls(star);
  }
  await stars.press(2);
  stars.expectRating(2);
});

check('previews', async (context) => {
  const stars = await Rating.open(context, { defaultValue: 3 });
  for (const star of [5, 1]) {
    await stars.hover(star);
    stars.expectDrawn(star);
    stars.expectChecked(3);
  }
  await stars.leave();
  stars.expectRating(3);
  stars.expectCalls();
});

check('keys', async (context) => {
  const stars = await Rating.openToChoose(context);
  await stars.tabIn();
  stars.expectFocus(stars.radio(1));
  stars.expectRating(0);
  await stars.page.key('Space');
  stars.expectCalls(1);
  for (const [key, star] of [
    ['ArrowLeft', 5],
    ['ArrowRight', 1],
    ['ArrowDown', 2],
    ['ArrowRight', 3],
    ['ArrowUp', 2],
  ] as const) {
    await stars.arrow(key);
    stars.expectRating(star);
    stars.expectFocus(stars.radio(star));
    stars.expectCalls(star);
  }
  await stars.tabIn();
  stars.expectFocus(stars.radio(2));
  await stars.page.key('Tab');
  stars.expectFocus(stars.page.get('button', 'after'));

  const unrated = await Rating.openToChoose(context);
  await unrated.tabIn();
  await unrated.arrow('ArrowRight');
  unrated.expectRating(2);
});

check('controlled', async (context) => {
  const stars = await Rating.openToChoose(context, { value: 2 });
  for (const value of [2, 5, 0]) {
    await stars.page.setProps({ value }, `had the parent pass value={${value}}`);
    stars.expectRating(value);
    await stars.press(4);
    under('previews', () => stars.expectDrawn(4));
    await stars.leave();
    stars.expectCalls(4);
    stars.expectRating(value);
  }
});

check('two-on-a-page', async (context) => {
  const first = await Rating.open(context, { defaultValue: 5 }, true);
  const second = first.second();
  await second.press(2);
  await second.leave();
  first.expectRating(5);
  second.expectRating(2);
  await first.tabIn();
  await first.arrow('ArrowRight');
  first.expectRating(1);
  second.expectRating(2);
});

checkStrictMode('chooses');

explore(model);

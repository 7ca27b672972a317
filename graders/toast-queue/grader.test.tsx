import { check, checkStrictMode, type Context, ensure, explore } from 'react-katas/kit';
import { model } from './model.ts';
import { Toasts } from './page.tsx';

// Each action and each wait ends by comparing the page with the queue that page.tsx keeps.

check('raises', async (context) => {
  await (await Toasts.open(context)).raise([undefined]);
});

check('shows', async (context) => {
  const toasts = await Toasts.open(context);
  toasts.page.get('log', 'notifications');
  await toasts.focus();
  await toasts.raise([9000]);
  await toasts.raise([undefined, undefined], context.random.word());
  ensure(!toasts.isNewestFirst, 'the oldest toast first', 'the newest first');
  ensure(toasts.page.focused === toasts.raiser(), 'the focus to stay where it was', 'it moved');
});

check('expires', async (context) => {
  const toasts = await Toasts.open(context);
  await toasts.raise([undefined]);
  await toasts.expectAfter(1000);
  await toasts.raise([2000]);
  await toasts.expectAfter(1600);
  await toasts.renderAgain();
  for (const ms of [800, 1200, 750]) await toasts.expectAfter(ms);
});

check('dismisses', async (context) => {
  const toasts = await Toasts.open(context);
  await toasts.raise([9000]);
  const message = context.random.word();
  for (let calls = 0; calls < 2; calls++) await toasts.raise([9000], message);
  for (const place of [1, 0, 0]) await toasts.dismiss(place);
});

check('queues', async (context) => {
  const toasts = await Toasts.open(context);
  await toasts.raise([9000, 2000, 9000, 1500, 2500]);
  await toasts.expectAfter(3000);
  await toasts.dismiss(0);
  for (const ms of [1000, 1000, 1000]) await toasts.expectAfter(ms);
});

async function pausesOn(way: 'hover' | 'focus', context: Context): Promise<void> {
  const toasts = await Toasts.open(context);
  for (const duration of [3000, 4000]) await toasts.raise([duration]);
  for (const ms of [3500, 1000]) {
    await toasts.expectAfter(1000);
    await toasts[way](0);
    await toasts.expectAfter(ms);
    await toasts[way]();
  }
  for (const ms of [500, 800]) await toasts.expectAfter(ms);
}

check('pauses-on-hover', (context) => pausesOn('hover', context));

check('pauses-on-focus', (context) => pausesOn('focus', context));

check('cleans-up', async (context) => {
  const toasts = await Toasts.open(context);
  await toasts.raise([9000]);
  await toasts.dismiss(0);
  await toasts.expectNoTimers();
  await toasts.raise([9000, 9000, 9000, 9000]);
  await toasts.page.unmount();
  await toasts.expectNoTimers();
});

checkStrictMode('queues');

explore(model);

import { check, checkStrictMode, explore, follow } from 'react-katas/kit';
import { model } from './model.ts';
import { Stopwatch } from './page.ts';

// Counts are read between whole seconds, where ticking and reading the clock agree.

check('counts', async ({ open, random }) => {
  const watch = await Stopwatch.open(open);
  await watch.start();
  await watch.expectAfter(600, 0);
  await watch.expectAfter(700, 1);
  await watch.expectAfter(1000, 2);
  const more = random.int(8, 10);
  await watch.expectAfter(more * 1000, 2 + more);
});

check('waits-at-zero', async ({ open }) => {
  const watch = new Stopwatch(await open());
  await watch.expectAfter(2000, 0);
});

check('stops', async ({ open }) => {
  const watch = await Stopwatch.open(open);
  for (const seconds of [2, 4, 6]) {
    await watch.start();
    await watch.expectAfter(2200, seconds);
    await watch.stop();
    await watch.expectAfter(1500, seconds);
    await watch.stopAgain();
    await watch.expectAfter(1500, seconds);
  }
});

check(
  'resets',
  follow(
    model,
    'begin',
    'waitMore',
    'reset',
    'wait',
    'begin',
    'waitMore',
    'stop',
    'reset',
    'begin',
    'waitMore',
  ),
);

check('second-start', follow(model, 'start', 'wait', 'start', 'wait', 'wait'));

check('parent-renders', follow(model, 'start', 'rerender'));

check('past-a-minute', async ({ open }) => {
  const watch = await Stopwatch.open(open);
  await watch.start();
  // A long wait moves in strides, which can cost a fast ticker some ticks, so only the last seconds are judged.
  await watch.page.wait(58_500);
  await watch.expectAfter(3000, watch.seconds() + 3);
});

check('cleans-up', async ({ open }) => {
  const watch = await Stopwatch.open(open);
  await watch.expectNoTimers();
  for (const end of [() => watch.stop(), () => watch.reset(), () => watch.page.unmount()]) {
    await watch.start();
    await watch.page.wait(1200);
    await end();
    await watch.expectNoTimers();
  }
});

checkStrictMode('stops');

explore(model);

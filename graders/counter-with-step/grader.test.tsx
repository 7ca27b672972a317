import { check, checkStrictMode, explore, ensure, holds, quote } from 'react-katas/kit';
import { model } from './model.ts';
import { Counter } from './page.ts';

check('starts-at-zero', async ({ open }) => {
  new Counter(await open()).expectCount(0);
});

check('increase-button', async ({ open }) => {
  new Counter(await open()).increaseButton();
});

check('decrease-button', async ({ open }) => {
  new Counter(await open()).decreaseButton();
});

check('step-control', async ({ open }) => {
  new Counter(await open()).stepControl();
});

check('sets-step', async ({ open, random }) => {
  const counter = new Counter(await open());
  const { current = '' } = counter.stepControl();
  ensure(
    holds(current, '1') || !/\d/.test(current),
    'the step to start at 1',
    `its control at ${quote(current)}`,
    "Start the step's state at 1, and show that state in its control.",
  );
  let count = counter.count();
  await counter.increase();
  counter.expectCount(++count);
  for (const step of [...random.shuffle([5, 10]), 1]) {
    await counter.setStep(step);
    count = counter.count();
    await counter.increase();
    counter.expectCount(count + step);
  }
});

check('adds', async ({ open, random }) => {
  const counter = new Counter(await open());
  for (const step of [...random.shuffle([5, 10]), 1]) {
    await counter.setStep(step);
    let count = counter.count();
    // At 10 it goes past 100, where a page may have put a ceiling.
    for (let presses = step === 10 ? 11 : 2; presses > 0; presses--) {
      await counter.increase();
      counter.expectCount((count += step));
    }
  }
});

check('subtracts', async ({ open, random }) => {
  const counter = new Counter(await open());
  for (const step of [...random.shuffle([5, 10]), 1]) {
    await counter.setStep(step);
    let count = counter.count();
    for (let presses = 2; presses > 0; presses--) {
      await counter.decrease();
      counter.expectCount((count -= step));
    }
  }
});

check('crosses-zero', async ({ open }) => {
  const counter = new Counter(await open());
  await counter.increase();
  await counter.setStep(5);
  const count = counter.count();
  await counter.decrease();
  counter.expectCount(count - 5);
});

check('plain-number', async ({ open }) => {
  const counter = new Counter(await open());
  await counter.setStep(5);
  for (const move of ['increase', 'decrease', 'decrease', 'increase'] as const) {
    await counter[move]();
    counter.expectPlainNumber();
  }
});

check('keeps-count', async ({ open, random }) => {
  const counter = new Counter(await open());
  for (const step of [...random.shuffle([5, 10]), 1]) {
    await counter.increase();
    const count = counter.count();
    await counter.setStep(step);
    counter.expectCount(count);
  }
});

check('step-holds', async ({ open, random }) => {
  const counter = new Counter(await open());
  const step = random.pick([5, 10]);
  await counter.setStep(step);
  let count = counter.count();
  for (const direction of [1, 1, -1, -1, 1, 1]) {
    await (direction > 0 ? counter.increase() : counter.decrease());
    counter.expectCount((count += direction * step));
  }
});

checkStrictMode('starts-at-zero', 'step-holds', 'keeps-count');

explore(model);

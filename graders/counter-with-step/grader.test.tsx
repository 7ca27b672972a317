import { check, checkStrictMode, explore, ensure, holds, quote } from 'react-katas/kit';
import { model } from './model.ts';
import { Counter } from './page.ts';

check('starts-at-zero', async ({ open }) => {
  const page = await open();
  new Counter(page).expectCount(0);
  page.expectShown('Count: 0');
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
  const count = counter.count();
  await counter.increase();
  counter.expectCount(count + 1);
  for (const step of [...random.shuffle([5, 10]), 1]) await counter.expectMoves(step, [1]);
});

check('adds', async ({ open, random }) => {
  const counter = new Counter(await open());
  for (const step of counter.stepsToTry(random)) {
    // At 10 it goes past 100, where a page may have put a ceiling.
    await counter.expectMoves(step, Array<number>(step === 10 ? 11 : 2).fill(1));
  }
});

check('subtracts', async ({ open, random }) => {
  const counter = new Counter(await open());
  for (const step of counter.stepsToTry(random)) await counter.expectMoves(step, [-1, -1]);
});

check('crosses-zero', async ({ open }) => {
  const counter = new Counter(await open());
  await counter.increase();
  await counter.expectMoves(5, [-1]);
});

check('plain-number', async ({ open }) => {
  const page = await open();
  const counter = new Counter(page);
  await counter.setStep(5);
  for (const move of ['increase', 'decrease', 'decrease', 'increase'] as const) {
    await counter[move]();
    counter.expectPlainNumber();
  }
  const [input] = page.all('spinbutton', 'step');
  if (!input) return;
  await page.clear(input);
  for (const move of ['increase', 'decrease'] as const) {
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
  await counter.expectMoves(random.pick([5, 10]), [1, 1, -1, -1, 1, 1]);
});

checkStrictMode('starts-at-zero', 'step-holds', 'keeps-count');

explore(model);

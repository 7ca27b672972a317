import { check, checkStrictMode, explore, ensure } from 'react-katas/kit';
import { model } from './model.ts';
import { CHANNELS, Picker } from './page.ts';

/** Values that a slider with a wrong range or step still takes, and that have two digits in hex. */
const PLAIN = [20, 30, 40, 50, 60, 70, 80, 90];

check('three-sliders', async ({ open }) => {
  const picker = new Picker(await open());
  for (const channel of CHANNELS) picker.slider(channel);
});

check('slider-names', async ({ open }) => {
  const picker = new Picker(await open());
  for (const channel of CHANNELS) picker.namedSlider(channel);
});

check('range', async ({ open }) => {
  const picker = new Picker(await open());
  for (const channel of CHANNELS) {
    const { min, max, step } = await picker.range(channel);
    ensure(
      min === 0 && max === 255 && step === 1,
      `${channel} to run from 0 to 255 in steps of 1`,
      `it run from ${min} to ${max} in steps of ${step}`,
    );
  }
});

check('starting-colour', async ({ open, random }) => {
  const page = await open();
  const picker = new Picker(page);
  picker.expectColour();
  // A swatch of one channel, or a black frame, may have the starting colour by chance.
  const patches = picker.patches();
  const others = page.select().filter((element) => !patches.includes(element));
  for (const channel of CHANNELS) await picker.move(channel, random.int(20, 90));
  const followers = picker.patches();
  ensure(
    followers.length === 0 || followers.some((element) => !others.includes(element)),
    "the patch to have had the sliders' colour from the start",
    'it take that colour only after a slider moved',
  );
});

check('follows', async ({ open, random }) => {
  const picker = new Picker(await open());
  const [first, ...path] = random.shuffle(PLAIN).slice(0, 4) as [number, ...number[]];
  for (const channel of CHANNELS) await picker.move(channel, first);
  for (const channel of CHANNELS) {
    await picker.hold(channel, async () => {
      const slider = picker.slider(channel);
      for (const value of random.shuffle(path)) {
        await picker.dragTo(channel, value);
        picker.expectStillHeld(slider);
        picker.expectValue(channel, value);
        picker.expectColour();
      }
    });
  }
});

check('independent', async ({ open, random }) => {
  const picker = new Picker(await open());
  const hasPatch = picker.patches().length > 0;
  // Twice round, so that each slider is moved after both of the others have left their start.
  const values = [...random.shuffle(PLAIN).slice(0, 3), 0, 255, random.int(190, 240)];
  for (const [turn, channel] of [...CHANNELS, ...CHANNELS].entries()) {
    const before = picker.values();
    await picker.move(channel, values[turn]!);
    CHANNELS.forEach((other, index) => other !== channel && picker.expectValue(other, before[index]!));
    if (hasPatch && turn === 2) picker.expectColour();
  }
});

check('reaches-ends', async ({ open }) => {
  const picker = new Picker(await open());
  for (const channel of CHANNELS) {
    for (const value of [1, 0, 255]) {
      await picker.move(channel, value);
      picker.expectValue(channel, value);
    }
  }
});

check('any-colour', async ({ open, random }) => {
  const picker = new Picker(await open());
  for (const value of [random.int(130, 250), random.int(1, 15), 0, 255]) {
    for (const channel of CHANNELS) {
      await picker.move(channel, value);
      picker.expectColour();
    }
  }
});

checkStrictMode('starting-colour', 'follows');

explore(model);

import { check, checkStrictMode, explore, ensure } from 'react-katas/kit';
import { model } from './model.ts';
import { CHANNELS, Picker } from './page.ts';

check('three-sliders', async ({ open }) => {
  const picker = new Picker(await open());
  for (const channel of CHANNELS) picker.slider(channel);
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
  for (const channel of CHANNELS) {
    await picker.hold(channel, async () => {
      const slider = picker.slider(channel);
      for (const value of [random.int(130, 250), random.int(20, 120), random.int(1, 15)]) {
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
  // Twice round, so that each slider is moved after both of the others have left their start.
  const values = [
    random.int(20, 60),
    random.int(70, 120),
    random.int(135, 180),
    0,
    255,
    random.int(190, 240),
  ];
  for (const [turn, channel] of [...CHANNELS, ...CHANNELS].entries()) {
    const before = picker.values();
    await picker.move(channel, values[turn]!);
    CHANNELS.forEach((other, index) => other !== channel && picker.expectValue(other, before[index]!));
    picker.expectColour();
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
  for (const value of [random.int(1, 15), 0, 255]) {
    for (const channel of CHANNELS) {
      await picker.move(channel, value);
      picker.expectColour();
    }
  }
});

checkStrictMode('starting-colour', 'follows');

explore(model);

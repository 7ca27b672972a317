import { type Model, type Page, restless } from 'react-katas/kit';
import { Combobox } from './page.tsx';
import type { Place, Props } from './starter/App.tsx';

interface World {
  page: Page<Props>;
  box: Combobox;
  text: string;
  /** `escaped` is closed with options to come back to. */
  list: 'closed' | 'awaited' | 'open' | 'escaped';
  active: number;
  /** Texts whose replies have not been let through, oldest first. */
  unanswered: string[];
}

const isOpen = ({ list }: World): boolean => list === 'open';
const isBusy = ({ list }: World): boolean => list === 'open' || list === 'awaited';
const close = (world: World, list: World['list'] = 'closed'): World =>
  Object.assign(world, { list, active: -1 });

async function type(world: World): Promise<void> {
  const text = await world.box.ask();
  Object.assign(world, { text, list: 'awaited', active: -1 }).unanswered.push(text);
}

async function answer(world: World, text: string): Promise<void> {
  world.unanswered = world.unanswered.filter((one) => one !== text);
  if (text === world.text && world.list === 'awaited') world.list = 'open';
  await world.box.answer(text);
}

async function answerAll(world: World): Promise<void> {
  for (const text of world.unanswered) if (world.box.held(text).length > 0) await answer(world, text);
}

async function search(world: World): Promise<void> {
  await type(world);
  await answer(world, world.text);
}

function chose(world: World, place: Place): void {
  close(world).text = place.name;
  world.unanswered.push(place.name);
  world.box.expectSelected(place);
}

async function pressOption(world: World, place: Place): Promise<void> {
  await world.box.pressOption(place);
  chose(world, place);
}

/** Old options are the page's to keep or not. One that is kept can be chosen. */
async function pressOldOption(world: World): Promise<void> {
  const place = world.box.firstOffered();
  if (place) await pressOption(world, place);
  else await world.box.pressDisabledOption();
}

/** Types, and acts before the pause is over. Whether the text is then still asked for is free. */
function typeThen(world: World, action: () => Promise<void>): Promise<void> {
  return world.page.hurry(async () => {
    Object.assign(world, { text: await world.box.retype(), list: 'awaited', active: -1 });
    world.unanswered.push(world.text);
  }, action);
}

export const withoutAlerts: Model<World> = {
  async start(context) {
    const box = await Combobox.open(context);
    return { page: box.page, box, text: '', list: 'closed', active: -1, unanswered: [] };
  },
  moves: {
    type: { under: 'debounces', most: 6, run: type },
    search: { under: 'suggests', run: search },
    searchDuringBody: {
      under: 'suggests',
      when: ({ list }) => list === 'awaited',
      most: 0,
      async run(world) {
        const { page, box, text } = world;
        await page.releaseHeaders(box.held(text), 'got the headers of the reply, but not yet its body');
        await search(world);
      },
    },
    answerOldest: {
      under: 'out-of-order',
      when: ({ unanswered }) => unanswered.length,
      run: (world) => answer(world, world.unanswered[0]!),
    },
    answerAfterChoice: { under: 'chooses', most: 0, run: answerAll },
    answerAfterStop: { under: 'dismisses', most: 0, run: answerAll },
    clear: {
      under: 'debounces',
      when: ({ text }) => text,
      most: 3,
      run: (world) => Object.assign(close(world), { text: '' }).page.clear(world.box.input()),
    },
    arrow: {
      under: 'arrows',
      when: isOpen,
      run(world, choose) {
        const key = choose(['ArrowDown', 'ArrowUp']);
        world.active = (key === 'ArrowDown' ? world.active + 1 : Math.max(world.active, 0) + 2) % 3;
        return world.page.key(key);
      },
    },
    enter: {
      under: 'chooses',
      when: ({ active, list }) => active >= 0 || list === 'escaped',
      async run(world) {
        await world.page.key('Enter');
        if (world.active >= 0) chose(world, world.box.placesFor(world.text)[world.active]!);
      },
    },
    pressOption: {
      under: 'chooses',
      when: isOpen,
      run: (world, choose) => pressOption(world, choose(world.box.placesFor(world.text))),
    },
    pressOldOption: {
      under: 'chooses',
      when: ({ list }) => list === 'awaited',
      most: 0,
      run: pressOldOption,
    },
    typeAndPress: { under: 'chooses', most: 0, run: (world) => typeThen(world, () => pressOldOption(world)) },
    chooseWhatWasTyped: {
      under: 'chooses',
      most: 0,
      async run(world) {
        const place = world.box.makeNamesake();
        await world.box.search(place.name);
        await pressOption(world, place);
      },
    },
    escape: {
      under: 'dismisses',
      when: isBusy,
      run: (world) => close(world, isOpen(world) ? 'escaped' : 'closed').page.key('Escape'),
    },
    typeAndStop: {
      under: 'dismisses',
      most: 0,
      run: (world, choose) =>
        typeThen(world, choose([() => close(world).box.leave(), () => close(world).page.key('Escape')])),
    },
    reopen: {
      under: 'dismisses',
      when: ({ list }) => list === 'escaped',
      run: (world) => Object.assign(world, { list: 'open', active: 0 }).page.key('ArrowDown'),
    },
    leave: { under: 'dismisses', when: isBusy, run: (world) => close(world).box.leave() },
    // Coming back to the window may make a cache ask again, so it is done where the reply does not matter.
    restless: { ...restless('suggests', ({ list }) => list === 'closed'), most: 2 },
  },
  expect({ box, text, list, active }) {
    box.expectText(text);
    box.expectSelected();
    if (list === 'open') {
      box.expectOptions(box.placesFor(text));
      box.expectActive(active);
    } else if (list !== 'awaited') box.expectClosed();
  },
};

export const model: Model<World> = {
  ...withoutAlerts,
  steps: 30,
  stories: [
    ['search', 'arrow', 'escape', 'enter', 'reopen', 'enter', 'answerOldest'],
    ['type', 'arrow', 'leave', 'answerOldest', 'type', 'arrow', 'answerOldest', 'arrow'],
    ['chooseWhatWasTyped', 'search', 'type', 'pressOldOption', 'answerAfterChoice'],
    ['typeAndStop', 'answerAfterStop', 'typeAndStop', 'answerAfterStop'],
    ['search', 'typeAndPress', 'answerAfterChoice'],
    ['type', 'searchDuringBody', 'answerOldest'],
  ],
  expect(world) {
    world.box.expectAlert(false);
    withoutAlerts.expect(world);
    if (isOpen(world)) world.box.expectTied();
  },
};

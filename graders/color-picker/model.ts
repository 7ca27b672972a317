import { EDGES, type Model, type Page, restless, under } from 'react-katas/kit';
import { type Channel, CHANNELS, Picker } from './page.ts';

interface World {
  page: Page;
  picker: Picker;
  values: number[];
}

function set({ values }: World, channel: Channel, value: number): [Channel, number] {
  values[CHANNELS.indexOf(channel)] = value;
  return [channel, value];
}

export const model: Model<World> = {
  steps: 18,
  stories: [['grey', 'grey', 'grey']],
  async start({ open }) {
    const page = await open();
    const picker = new Picker(page);
    return { page, picker, values: picker.values() };
  },
  moves: {
    move: {
      under: 'any-colour',
      run: (world, choose) => world.picker.move(...set(world, choose(CHANNELS), choose(EDGES.bytes))),
    },
    grey: {
      under: 'any-colour',
      most: 0,
      async run(world, choose) {
        const value = choose([16, 10, 15]);
        for (const channel of CHANNELS) await world.picker.move(...set(world, channel, value));
      },
    },
    flick: {
      under: 'follows',
      run(world, choose) {
        const { page, picker, values } = world;
        const channel = choose(CHANNELS);
        const path = choose([
          [40, 90, 160],
          [200, 201, 202],
          [77, values[CHANNELS.indexOf(channel)]!],
        ]);
        return picker.hold(channel, async () => {
          await page.sweep(...path.map((value) => () => picker.dragTo(...set(world, channel, value))));
          picker.expectColour();
        });
      },
    },
    twoAtOnce: {
      under: 'independent',
      run(world, choose) {
        const pair = choose<Channel[]>([
          ['Red', 'Green'],
          ['Blue', 'Red'],
          ['Green', 'Blue'],
        ]);
        const value = choose(EDGES.bytes);
        return world.page.hurry(
          ...pair.map((channel) => () => world.picker.move(...set(world, channel, value))),
        );
      },
    },
    restless: { ...restless('follows'), most: 1 },
  },
  expect({ picker, values }) {
    under('independent', () =>
      CHANNELS.forEach((channel, index) => picker.expectValue(channel, values[index]!)),
    );
    picker.expectColour();
  },
};

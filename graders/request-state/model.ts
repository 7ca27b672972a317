import { type Model, type Page, restless, under } from 'react-katas/kit';
import { Names, type Props } from './page.ts';

interface World {
  page: Page<Props>;
  names: Names;
  words: string[];
}

export const model: Model<World> = {
  steps: 36,
  async start({ open, random }) {
    const names = await Names.open(open);
    return { page: names.page, names, words: random.words(6) };
  },
  moves: {
    idle: { under: 'shows-states', run: ({ names }) => names.pass({ status: 'idle' }) },
    loading: { under: 'shows-states', run: ({ names }) => names.pass({ status: 'loading' }) },
    success: {
      under: 'shows-states',
      run: ({ names, words }, choose) =>
        names.pass({
          status: 'success',
          data: words.slice(
            ...choose([
              [0, 1],
              [1, 4],
              [0, 0],
            ]),
          ),
        }),
    },
    error: {
      under: 'shows-states',
      run: ({ names, words }, choose) => names.pass({ status: 'error', error: choose(words.slice(4)) }),
    },
    press: {
      under: 'loads',
      when: ({ names }) => ['idle', 'error'].includes(names.state.status),
      run: ({ names }) => names.press(),
    },
    restless: { ...restless('shows-states'), most: 3 },
  },
  expect({ names }) {
    under('shows-states', () => names.expectState());
    under('loads', () => names.expectCalls());
  },
};

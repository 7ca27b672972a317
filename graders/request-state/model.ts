import { type Model, type Page, restless, under } from 'react-katas/kit';
import { Names, type Props } from './page.ts';

interface World {
  page: Page<Props>;
  names: Names;
  words: string[];
}

export const model: Model<World> = {
  steps: 36,
  stories: [['namesakes', 'others']],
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
    // Two people may share a name. Whether it is shown twice is not compared, only that it goes when they do.
    namesakes: {
      under: 'shows-states',
      most: 2,
      run: ({ names, words }) => names.pass({ status: 'success', data: [words[0]!, ...words.slice(0, 2)] }),
    },
    others: {
      under: 'shows-states',
      most: 0,
      when: ({ names }) => names.state.status === 'success',
      run: ({ names, words }) => names.pass({ status: 'success', data: words.slice(1, 3) }),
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
    pressWhileLoading: {
      under: 'loads',
      when: ({ names }) => names.state.status === 'loading',
      most: 2,
      run: ({ names }) => names.pressWhileLoading(),
    },
    restless: { ...restless('shows-states'), most: 3 },
  },
  expect({ names }) {
    under('shows-states', () => names.expectState());
    under('loads', () => names.expectCalls());
  },
};

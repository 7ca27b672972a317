import { type Model, type Page, pressEnterIn, restless, under } from 'react-katas/kit';
import { Search } from './page.tsx';

interface World {
  page: Page;
  search: Search;
  words: string[];
}

/** Any key, one that deletes too, reaches the page before its results do. */
async function key(search: Search, press: () => Promise<void>): Promise<void> {
  const old = search.query;
  await press();
  if (search.isSlow) return;
  under('box-first', () => search.expectBoxFirst(old));
  under('skips-old-query', () => search.expectSkipped(old));
}

export const model: Model<World> = {
  stories: [
    ['fill', 'slowDown', 'type', 'backspace', 'type', 'clear', 'catchUp'],
    ['type', 'slowDown', 'type', 'enter', 'restless', 'backspace', 'catchUp', 'backspace'],
    ['fill', 'slowDown', 'overtype', 'catchUp'],
  ],
  async start({ open, random }) {
    const search = await Search.open(open);
    return { page: search.page, search, words: random.words(3) };
  },
  moves: {
    type: {
      under: 'searches',
      run: ({ search }, choose) => key(search, () => search.type(choose(['a', ' ', 'Z']))),
    },
    backspace: {
      under: 'searches',
      when: ({ search }) => search.text,
      run: ({ search }) => key(search, () => search.fill(search.text.slice(0, -1))),
    },
    fill: { under: 'searches', run: ({ search, words }, choose) => search.fill(choose(words)) },
    overtype: {
      under: 'searches',
      when: ({ search }) => search.text,
      most: 0,
      run: ({ search }) => search.fill(`${search.text.slice(0, -1)}7`),
    },
    clear: {
      under: 'searches',
      when: ({ search }) => search.text,
      run: ({ search }) => key(search, () => search.fill('')),
    },
    slowDown: {
      under: 'searches',
      when: ({ search }) => !search.isSlow,
      run: ({ search }) => search.slowDown(),
    },
    catchUp: {
      under: 'keeps-old-results',
      when: ({ search }) => search.isSlow,
      run: ({ search }) => search.catchUp(),
    },
    enter: { under: 'searches', most: 2, run: ({ page }) => pressEnterIn(page, page.only('textbox')) },
    restless: { ...restless('searches'), most: 3 },
  },
  expect({ search }) {
    under(search.isSlow ? 'keeps-old-results' : 'searches', () => search.expectPage());
    under('says-updating', () => search.expectStatus());
  },
};

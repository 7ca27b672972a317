import { delay } from 'msw';
import type { Preview } from 'react-katas/preview';
import { recipesApi } from './api.ts';

const RECIPES = [
  'Lentil stew',
  'Mustard greens',
  'Plum tart',
  'Potato salad',
  'Tahini noodles',
  'Tarragon chicken',
  'Toffee pudding',
  'Tomato soup',
].map((title, index) => ({ id: index + 1, title }));

export default {
  api: ({ empty }) =>
    recipesApi(async (query) => {
      // Shorter queries take longer, so that typing quickly brings the race out.
      await delay(Math.max(200, 3200 - 1000 * query.length));
      return empty ? [] : RECIPES.filter(({ title }) => title.toLowerCase().includes(query.toLowerCase()));
    }),
} satisfies Preview;

import { delay } from 'msw';
import { useState } from 'react';
import type { Preview } from 'react-katas/preview';
import { placesApi } from './api.ts';
import type { Place, Props } from './starter/App.tsx';

const PLACES = [
  'Marlow Fen',
  'Marrowgate',
  'Mistle Cross',
  'Oxmere',
  'Tarn & Tithe',
  'Tarrowby',
  'Thistlemoor',
  'Wrenhaven',
].map((name, index) => ({ id: index + 1, name }));

export default {
  Demo({ App }) {
    const [place, setPlace] = useState<Place | null>(null);
    return (
      <>
        <p>Try "mar" or "t". onSelect last got: {JSON.stringify(place)}</p>
        <App onSelect={setPlace} />
      </>
    );
  },
  api: ({ empty }) =>
    placesApi(async (query) => {
      // Shorter queries take longer, which brings the race out.
      await delay(Math.max(200, 2600 - 800 * query.length));
      return empty ? [] : PLACES.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));
    }),
} satisfies Preview<Props>;

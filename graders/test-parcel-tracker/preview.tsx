import { http, HttpResponse } from 'msw';
import type { Preview } from 'react-katas/preview';

export default {
  api: ({ empty }) => [
    http.get('https://parcels.example/api/parcels/:code', ({ params }) =>
      params.code === 'P1' && !empty
        ? HttpResponse.json({ stops: ['York', 'Hull', 'Leeds'] })
        : new HttpResponse(null, { status: 404 }),
    ),
  ],
} satisfies Preview;

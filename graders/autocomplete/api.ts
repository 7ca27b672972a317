import { http, type HttpHandler, HttpResponse } from 'msw';
import type { Place } from './starter/App.tsx';

/** The brief's API, over any way of finding places. */
export function placesApi(find: (query: string) => Place[] | Promise<Place[]>): HttpHandler[] {
  return [
    http.get('https://places.example/search', async ({ request }) =>
      HttpResponse.json(await find(new URL(request.url).searchParams.get('q') ?? '')),
    ),
  ];
}

import { http, type HttpHandler, HttpResponse } from 'msw';

export interface Recipe {
  id: number;
  title: string;
}

/** The brief's API, over any way of finding recipes. */
export function recipesApi(find: (query: string) => Recipe[] | Promise<Recipe[]>): HttpHandler[] {
  return [
    http.get('https://recipes.example/search', async ({ request }) =>
      HttpResponse.json(await find(new URL(request.url).searchParams.get('q') ?? '')),
    ),
  ];
}

import { http, type HttpHandler, HttpResponse, type JsonBodyType } from 'msw';
import { aside } from '../browser/network/routing.ts';
import type { Post } from './make-posts.ts';
import { queryRecords } from './query-records.ts';
import { readFields } from './read-fields.ts';
import { commentsOn, userNumbered } from './related-records.ts';

export { makePosts, type Post } from './make-posts.ts';

const SITE = 'https://jsonplaceholder.typicode.com';

export const POSTS_URL = 'https://jsonplaceholder.typicode.com/posts';

const POST_URL = `${POSTS_URL}/:id`;

/** JSONPlaceholder's /posts and /posts/:id over `posts`, with their users and comments. As there, a write is answered but never stored. */
export function postsApi(posts: Post[]): HttpHandler[] {
  const find = (id: unknown): Post | undefined => posts.find((post) => String(post.id) === id);
  return [
    http.get(POSTS_URL, ({ request }) => {
      const { items, headers } = queryRecords(posts, new URL(request.url));
      return reply(request, items.map(withRelated(request)), 200, headers);
    }),
    http.get(POST_URL, ({ request, params }) => {
      const post = find(params.id);
      return post ? reply(request, withRelated(request)(post)) : reply(request, {}, 404);
    }),
    http.post(POSTS_URL, async ({ request }) => {
      const id = posts.reduce((highest, post) => Math.max(highest, post.id), 0) + 1;
      return reply(request, { ...(await sentFields(request)), id }, 201);
    }),
    http.put(POST_URL, async ({ request, params }) => {
      const post = find(params.id);
      return post ? reply(request, { ...(await sentFields(request)), id: post.id }) : reply(request, {}, 404);
    }),
    http.patch(POST_URL, async ({ request, params }) => {
      const post = find(params.id);
      if (!post) return reply(request, {}, 404);
      return reply(request, { ...post, ...(await sentFields(request)), id: post.id });
    }),
    http.delete(POST_URL, ({ request }) => reply(request, {})),
    ...aside([
      ...collection('users', () => {
        const count = posts.reduce((most, { userId }) => Math.max(most, userId), 10);
        return Array.from({ length: count }, (_, index) => userNumbered(index + 1));
      }),
      ...collection('comments', () => posts.flatMap(commentsOn)),
      http.get(`${POST_URL}/comments`, ({ request, params }) =>
        list(request, posts.filter(({ id }) => String(id) === params.id).flatMap(commentsOn)),
      ),
      http.get(`${SITE}/users/:id/posts`, ({ request, params }) =>
        list(
          request,
          posts.filter(({ userId }) => String(userId) === params.id),
        ),
      ),
    ]),
  ];
}

function collection(name: string, records: () => object[]): HttpHandler[] {
  return [
    http.get(`${SITE}/${name}`, ({ request }) => list(request, records())),
    http.get(`${SITE}/${name}/:id`, ({ request, params }) => {
      const found = records().find((record) => 'id' in record && String(record.id) === params.id);
      return reply(request, found ?? {}, found ? 200 : 404);
    }),
  ];
}

function list(request: Request, records: object[]): Response {
  const { items, headers } = queryRecords(records, new URL(request.url));
  return reply(request, items, 200, headers);
}

function reply(request: Request, body: JsonBodyType, status = 200, headers = {}): Response {
  const origin = request.headers.get('Origin');
  return HttpResponse.json(body, {
    status,
    headers: {
      'Content-Type': 'application/json; charset=utf-8',
      'Cache-Control': 'no-cache',
      Pragma: 'no-cache',
      Expires: '-1',
      'Access-Control-Allow-Credentials': 'true',
      ...(origin && { 'Access-Control-Allow-Origin': origin }),
      ...headers,
    },
  });
}

async function sentFields(request: Request): Promise<object> {
  return readFields(request.headers.get('Content-Type') ?? '', await request.text());
}

/** Adds made-up records for `_embed=comments` and `_expand=user`. */
function withRelated(request: Request): (post: Post) => object {
  const query = new URL(request.url).searchParams;
  const embeds = query.getAll('_embed').includes('comments');
  const expands = query.getAll('_expand').includes('user');
  return (post) => ({
    ...post,
    ...(embeds && { comments: commentsOn(post) }),
    ...(expands && { user: userNumbered(post.userId) }),
  });
}

import { http, type HttpHandler, HttpResponse } from 'msw';
import type { Post } from 'react-katas/kit';

export interface BlogPost extends Post {
  author: string;
}

/** Goes before the handlers of the posts API, which answer a new post but never store it. */
export function storesPosts(
  url: string,
  posts: BlogPost[],
  onStored?: (post: BlogPost) => void,
): HttpHandler {
  return http.post(url, async ({ request }) => {
    const isJson = request.headers.get('Content-Type')?.includes('json');
    const sent: unknown = isJson ? await request.json().catch(() => null) : null;
    if (!isDraft(sent)) {
      const message = 'Send a title, a body and an author as JSON, with Content-Type: application/json.';
      return HttpResponse.json({ message }, { status: 400 });
    }
    const { title, body, author } = sent;
    const post = { userId: 1, id: Math.max(0, ...posts.map(({ id }) => id)) + 1, title, body, author };
    posts.push(post);
    onStored?.(post);
    return HttpResponse.json(post, { status: 201 });
  });
}

export function isDraft(value: unknown): value is Pick<BlogPost, 'title' | 'body' | 'author'> {
  return ['title', 'body', 'author'].every((field) => typeof Reflect.get(Object(value), field) === 'string');
}

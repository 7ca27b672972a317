import type { Post } from './make-posts.ts';

export interface Comment {
  postId: number;
  id: number;
  name: string;
  email: string;
  body: string;
}

/** Five made-up comments on a post. */
export function commentsOn({ id: postId }: Post): Comment[] {
  return [4, 3, 2, 1, 0]
    .map((back) => postId * 5 - back)
    .map((id) => ({
      postId,
      id,
      name: `Comment ${id}`,
      email: `reader${id}@example.com`,
      body: 'A made-up comment.',
    }));
}

/** A made-up user, with every field that JSONPlaceholder's have. */
export function userNumbered(id: number): Record<string, string | number | object> {
  return {
    id,
    name: `Sample User ${id}`,
    username: `user${id}`,
    email: `user${id}@example.com`,
    address: {
      street: 'Sample Street',
      suite: 'Flat A',
      city: 'Sampleton',
      zipcode: '00000',
      geo: { lat: '0', lng: '0' },
    },
    phone: '555-0100',
    website: 'example.com',
    company: { name: 'Sample Company', catchPhrase: 'A made-up motto', bs: 'made-up business' },
  };
}

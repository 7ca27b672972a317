import { createRandom, makePosts, postsApi, POSTS_URL, type Preview } from 'react-katas/preview';
import { type BlogPost, isDraft, storesPosts } from './blog-api.ts';

const AUTHORS = ['Wren Alder', 'Robin Hale', 'Juniper Moss'];

/** The mock runs in the app's page, so added posts are kept in storage to outlast a reload. */
function readAdded(key: string): BlogPost[] {
  try {
    return (JSON.parse(sessionStorage.getItem(key) ?? '[]') as BlogPost[]).filter(isDraft);
  } catch {
    return [];
  }
}

export default {
  addressBar: true,
  api({ empty }) {
    const key = `preview-api:blog-app:${empty ? 'empty' : 'full'}`;
    const madeUp = makePosts(createRandom(1), empty ? 0 : 12);
    const posts = [
      ...madeUp.map((post, index) => ({ ...post, author: AUTHORS[index % AUTHORS.length]! })),
      ...readAdded(key),
    ];
    const keep = (): void => sessionStorage.setItem(key, JSON.stringify(posts.slice(madeUp.length)));
    return [storesPosts(POSTS_URL, posts, keep), ...postsApi(posts)];
  },
} satisfies Preview;

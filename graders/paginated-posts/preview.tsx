import { createRandom, makePosts, postsApi, type Preview } from 'react-katas/preview';

export default {
  api: ({ empty }) => postsApi(makePosts(createRandom(1), empty ? 0 : 43)),
} satisfies Preview;

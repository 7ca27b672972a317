import { createRandom, makePosts, postsApi, type Preview } from 'react-katas/preview';

export default {
  api: ({ empty }) => postsApi(empty ? [] : makePosts(createRandom(1))),
} satisfies Preview;

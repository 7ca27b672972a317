// From stage 2, the functions that talk to the API can go here.

export const POSTS_URL = 'https://jsonplaceholder.typicode.com/posts';

export interface Post {
  id: number;
  title: string;
  body: string;
  author: string;
}

import axios from 'axios';
import { queryOptions } from '@tanstack/react-query';
const http = axios.create({ baseURL: 'https://jsonplaceholder.typicode.com', timeout: 30000 });
export const postsPage = (page: number) =>
  queryOptions({
    queryKey: ['posts', { page }],
    queryFn: async ({ signal }) => {
      const r = await http.get('/posts', { params: { _limit: 10, _page: page }, signal });
      return {
        posts: r.data as { id: number; title: string; body: string }[],
        pages: Math.ceil(Number(r.headers['x-total-count']) / 10),
      };
    },
    staleTime: 5 * 60_000,
  });

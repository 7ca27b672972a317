import { create } from 'zustand';

interface Store {
  posts: { id: number; title: string; body: string }[];
  phase: 'busy' | 'ready' | 'broken';
  load: () => Promise<void>;
}

export const usePosts = create<Store>((set) => ({
  posts: [],
  phase: 'busy',
  load: async () => {
    const response = await fetch(new URL('/posts', 'https://jsonplaceholder.typicode.com')).catch(() => null);
    set(response?.status === 200 ? { posts: await response.json(), phase: 'ready' } : { phase: 'broken' });
  },
}));

import { useQuery } from '@tanstack/react-query';
import clsx from 'clsx';
import { useState } from 'react';
import styles from './App.module.css';

export default function App() {
  const [pattern, setPattern] = useState(/(?:)/);
  const { data, isPending, isError } = useQuery({
    queryKey: ['posts'],
    retry: false,
    queryFn: async () => {
      const response = await fetch('https://jsonplaceholder.typicode.com/posts');
      if (response.status !== 200) throw new Error('Bad status');
      return { posts: (await response.json()) as { id: number; title: string }[], at: Date.now() };
    },
  });
  const search = (text: string) => setPattern(new RegExp(text.replace(/[^\w\s]/g, '\\$&'), 'i'));

  return (
    <div>
      <label htmlFor="find">Find</label>
      <input id="find" type="text" onChange={(event) => search(event.target.value)} />
      <select aria-label="Density">
        <option>Roomy</option>
        <option>Compact</option>
      </select>
      <div role="status" className={clsx(!isPending && styles.gone)}>
        <hr />
        <hr />
        <hr />
      </div>
      <p hidden={!isError}>Something went wrong</p>
      <p hidden={!data || data.posts.some(({ title }) => pattern.test(title))}>NO POSTS</p>
      <ol>
        {data?.posts.map(({ id, title }) => (
          <li key={id} className={clsx(!pattern.test(title) && styles.gone)}>
            {title}
          </li>
        ))}
      </ol>
    </div>
  );
}

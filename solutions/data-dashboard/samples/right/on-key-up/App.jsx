import { useQuery } from '@tanstack/react-query';
import axios from 'axios';
import { useState } from 'react';

export default function App() {
  const [term, setTerm] = useState('');
  const { data, isPending, isError } = useQuery({
    queryKey: ['posts'],
    queryFn: async () => {
      const { data } = await axios.get('https://jsonplaceholder.typicode.com/posts?_limit=30');
      await new Promise((resolve) => setTimeout(resolve, 1000));
      return new Map(data.map((post) => [post.id, post.title]));
    },
  });
  const all = [...(data ?? [])];
  const found = all.filter(([, title]) => title.toLowerCase().includes(term));
  return (
    <div>
      <input list="titles" onKeyUp={(event) => setTerm(event.target.value.toLowerCase())} />
      <datalist id="titles">
        {all.map(([id, title]) => (
          <option key={id}>{title}</option>
        ))}
      </datalist>
      {isPending && (
        <output>
          <span>&zwnj;</span>
          <span>&zwnj;</span>
          <span>&zwnj;</span>
        </output>
      )}
      {isError && <h2>ERROR</h2>}
      {data && found.length === 0 && <h2>Sorry, no match.</h2>}
      {found.map(([id, title]) => (
        <details key={id}>
          <summary>{title}</summary>Post {id}
        </details>
      ))}
    </div>
  );
}

import { createContext, use, useState } from 'react';
import { createBrowserRouter, RouterProvider, useLoaderData, useSearchParams } from 'react-router-dom';

const Items = createContext([]);

function Search() {
  const { query } = useLoaderData();
  const [params, setParams] = useSearchParams();
  const [text, setText] = useState(query);
  const [seen, setSeen] = useState(query);
  if (seen !== query) {
    setSeen(query);
    setText(query);
  }
  const change = (event) => {
    setText(event.target.value);
    const next = new URLSearchParams(params);
    next.set('q', event.target.value);
    setParams(next, { replace: params.has('q') });
  };
  return (
    <>
      <label htmlFor="q">Look for</label>
      <input id="q" type="search" value={text} onChange={change} />
      <ul>
        {use(Items).map(
          (item) => item.toLowerCase().includes(query.toLowerCase()) && <li key={item}>{item}</li>,
        )}
      </ul>
    </>
  );
}

const router = createBrowserRouter([
  {
    path: '/',
    Component: Search,
    HydrateFallback: () => null,
    loader: ({ request }) => ({ query: new URL(request.url).searchParams.get('q') ?? '' }),
  },
]);

export default function App({ items }) {
  return (
    <Items value={items}>
      <RouterProvider router={router} />
    </Items>
  );
}

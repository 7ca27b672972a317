import { useSuspenseQuery } from '@tanstack/react-query';
import { Component, type ReactNode, Suspense, useDeferredValue, useState } from 'react';

class Boundary extends Component<{ children: ReactNode }> {
  state = { failed: false };
  static getDerivedStateFromError = () => ({ failed: true });
  render() {
    return this.state.failed ? <h2>Request failed</h2> : this.props.children;
  }
}

async function fetchTitles(): Promise<string[]> {
  const response = await fetch('https://jsonplaceholder.typicode.com/posts?_limit=25');
  if (!response.ok) throw new Error(response.statusText);
  const posts: { title: string }[] = await response.json();
  return posts.map(({ title }) => title.toUpperCase());
}

function Titles({ term }: { term: string }) {
  const { data } = useSuspenseQuery({ queryKey: ['titles'], queryFn: fetchTitles });
  const found = data.filter((title) => title.includes(term));
  if (found.length === 0)
    return (
      <p role="alert">
        No <em>matches</em>
      </p>
    );
  return found.map((title) => {
    const at = title.indexOf(term);
    return (
      <p key={title}>
        {title.slice(0, at)}
        <mark>{term}</mark>
        {title.slice(at + term.length)}
      </p>
    );
  });
}

export default function App() {
  const [text, setText] = useState('');
  const term = useDeferredValue(text.toUpperCase());
  return (
    <>
      <input type="search" autoFocus onInput={(event) => setText(event.currentTarget.value)} />
      <Boundary>
        <Suspense
          fallback={
            <div role="status">
              <span>Loading…</span>
              <section>
                <div />
                <div />
                <div />
              </section>
            </div>
          }
        >
          <Titles term={term} />
        </Suspense>
      </Boundary>
    </>
  );
}

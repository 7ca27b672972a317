import { type ComponentType, useDeferredValue, useMemo, useState } from 'react';

export default function App({ Results }: { Results: ComponentType<{ query: string }> }) {
  const [text, setText] = useState('');
  const query = useDeferredValue(text);

  // In the urgent render the query is still the old one. Given the same element, React skips the list.
  const results = useMemo(() => <Results query={query} />, [Results, query]);

  return (
    <div>
      <input
        type="search"
        aria-label="Search"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <p role="status">{text !== query && 'Updating…'}</p>
      {results}
    </div>
  );
}

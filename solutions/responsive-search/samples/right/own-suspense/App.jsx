import { createElement, memo, Suspense, useDeferredValue, useMemo, useState } from 'react';

function Lagging({ Results, text }) {
  const Memoised = useMemo(() => memo(Results), [Results]);
  const query = useDeferredValue(text);
  return (
    <Suspense fallback="Loading">
      {query === text ? null : <small>Updating</small>}
      <div style={{ opacity: query === text ? 1 : 0.5 }}>{createElement(Memoised, { query })}</div>
    </Suspense>
  );
}

export default function App({ Results }) {
  const [text, setText] = useState('');
  return (
    <main>
      <input aria-label="Find" value={text} onChange={(e) => setText(e.target.value)} />
      <Lagging Results={Results} text={text} />
    </main>
  );
}

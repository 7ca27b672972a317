import { createRandom, type Preview } from 'react-katas/preview';
import type { Props } from './page.tsx';

const WORDS = createRandom(1).words(40);
const ROW_MS = 8;

function keepBusy(): void {
  for (const end = performance.now() + ROW_MS; performance.now() < end;);
}

/** Each row is slow by itself, since React can pause only between components. */
function Row({ word, query }: { word: string; query: string }) {
  keepBusy();
  return <li hidden={!word.includes(query.toLowerCase())}>{word}</li>;
}

function Results({ query }: { query: string }) {
  return (
    <>
      <p>Results for “{query}”</p>
      <ul>
        {WORDS.map((word) => (
          <Row key={word} word={word} query={query} />
        ))}
      </ul>
    </>
  );
}

export default { Demo: ({ App }) => <App Results={Results} /> } satisfies Preview<Props>;

import { memo, useState, useTransition } from 'react';

const List = memo(({ Results, query }) => <Results query={query} />);

export default function App({ Results }) {
  const [text, setText] = useState('');
  const [query, setQuery] = useState('');
  const [isPending, startTransition] = useTransition();
  function change({ target: { value } }) {
    setText(value);
    startTransition(() => setQuery(value));
  }
  return (
    <form onSubmit={(event) => event.preventDefault()}>
      <label>
        Search <input value={text} onChange={change} />
      </label>
      {isPending && <span>Updating results</span>}
      <List Results={Results} query={query} />
    </form>
  );
}

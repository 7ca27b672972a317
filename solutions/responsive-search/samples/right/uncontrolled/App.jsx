import { useState, useTransition } from 'react';

export default function App({ Results }) {
  const [results, setResults] = useState(<Results query="" />);
  const [isPending, start] = useTransition();
  return (
    <>
      <input
        placeholder="Search"
        onChange={(event) => start(() => setResults(<Results query={event.target.value} />))}
      />
      <p hidden={!isPending}>updating</p>
      {results}
    </>
  );
}

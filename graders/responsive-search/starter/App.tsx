import { type ComponentType, useState } from 'react';

export default function App({ Results }: { Results: ComponentType<{ query: string }> }) {
  // Start here: this one state renders the box and the list together.
  // The rules are in README.md, beside this file.
  const [text, setText] = useState('');

  return (
    <div>
      <input
        type="search"
        aria-label="Search"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <Results query={text} />
    </div>
  );
}

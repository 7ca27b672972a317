import { useState } from 'react';
import type { Preview } from 'react-katas/preview';
import type { Props, Section } from './section.ts';

function Widget() {
  const [presses, setPresses] = useState(0);
  const [broken, setBroken] = useState(false);
  if (broken) throw new Error('You broke this widget.');
  return (
    <p>
      <button onClick={() => setPresses(presses + 1)}>Presses: {presses}</button>{' '}
      <button onClick={() => setBroken(true)}>Throw while rendering</button>
    </p>
  );
}

function section(title: string, ms: number, canLoad: () => boolean): Section {
  return {
    id: title,
    title,
    async load() {
      await new Promise((resolve) => setTimeout(resolve, ms));
      if (!canLoad()) throw new Error('The code did not arrive.');
      return { default: Widget };
    },
  };
}

export default {
  Demo({ App }) {
    const [reversed, setReversed] = useState(false);
    // Read when a load ends, so that a load function from an earlier render sees the tick too.
    const [server] = useState(() => new Set<string>());
    const sections = [
      section('Quick', 300, () => true),
      section('Slow', 3000, () => true),
      section('Unreliable', 1000, () => server.has('mended')),
    ];
    return (
      <>
        <App sections={reversed ? sections.toReversed() : sections} />
        <hr />
        <label>
          <input
            type="checkbox"
            onChange={(event) => (event.target.checked ? server.add('mended') : server.clear())}
          />{' '}
          Let Unreliable load
        </label>{' '}
        <button onClick={() => setReversed(!reversed)}>Reverse the order</button>
      </>
    );
  },
} satisfies Preview<Props>;

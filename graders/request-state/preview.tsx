import { useState } from 'react';
import type { Preview } from 'react-katas/preview';
import type { Props, State } from './page.ts';

const STATES: State[] = [
  { status: 'idle' },
  { status: 'loading' },
  { status: 'success', data: ['Ada', 'Grace', 'Edsger'] },
  { status: 'success', data: [] },
  { status: 'error', error: 'The server is down.' },
];

export default {
  Demo({ App }) {
    const [index, setIndex] = useState(0);
    return (
      <>
        <label>
          The <code>state</code> prop{' '}
          <select
            style={{ maxWidth: '100%' }}
            value={index}
            onChange={(event) => setIndex(Number(event.target.value))}
          >
            {STATES.map((state, at) => (
              <option key={at} value={at}>
                {JSON.stringify(state)}
              </option>
            ))}
          </select>
        </label>
        <hr />
        <App state={STATES[index]!} onLoad={() => setIndex(1)} />
      </>
    );
  },
} satisfies Preview<Props>;

import { useState } from 'react';
import type { Preview } from 'react-katas/preview';
import type { Props } from './starter/App.tsx';

export default {
  Demo({ App }) {
    const [open, setOpen] = useState(false);
    const [name, setName] = useState('Herb garden');
    return (
      <>
        <p>
          {name}{' '}
          <button type="button" onClick={() => setOpen(true)}>
            Rename
          </button>{' '}
          <button type="button">Another button</button>
        </p>
        <App open={open} title="Rename the project" onClose={() => setOpen(false)}>
          <label>
            Name <input value={name} onChange={(event) => setName(event.target.value)} />
          </label>
          <button type="button" onClick={() => setOpen(false)}>
            Done
          </button>
        </App>
      </>
    );
  },
} satisfies Preview<Props>;

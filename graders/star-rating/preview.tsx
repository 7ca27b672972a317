import { useState } from 'react';
import type { Preview } from 'react-katas/preview';
import type { Props } from './starter/App.tsx';

export default {
  Demo({ App }) {
    const [value, setValue] = useState(0);
    return (
      <>
        <p>Uncontrolled, starting at 3:</p>
        <App label="Food" defaultValue={3} />
        <p>
          Controlled, at {value} of 7:{' '}
          <button type="button" onClick={() => setValue(0)}>
            Clear
          </button>
        </p>
        <App label="Service" max={7} value={value} onChange={setValue} />
      </>
    );
  },
} satisfies Preview<Props>;

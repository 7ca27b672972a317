import { useState } from 'react';
import type { Preview } from 'react-katas/preview';

export default {
  Demo({ App }) {
    const [calls, setCalls] = useState<string[]>([]);
    return (
      <>
        <App onSubmit={(values) => setCalls((earlier) => [...earlier, JSON.stringify(values, null, 2)])} />
        {calls.map((values, index) => (
          <pre key={index}>onSubmit({values})</pre>
        ))}
      </>
    );
  },
} satisfies Preview<{ onSubmit: (values: unknown) => void }>;

import { useState } from 'react';
import type { Preview } from 'react-katas/preview';

export default {
  Demo({ App }) {
    const [last, setLast] = useState<string>();
    return (
      <>
        <App onSubmit={(invoice) => setLast(JSON.stringify(invoice, null, 2))} />
        {last && <pre>onSubmit({last})</pre>}
      </>
    );
  },
} satisfies Preview<{ onSubmit: (invoice: unknown) => void }>;

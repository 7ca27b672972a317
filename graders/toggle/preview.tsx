import { useState } from 'react';
import type { Preview } from 'react-katas/preview';

export default {
  Demo({ App }) {
    const [text, setText] = useState('Now you see me.');
    return (
      <>
        <App text={text} />
        <hr />
        <label>
          The <code>text</code> prop <input value={text} onChange={(event) => setText(event.target.value)} />
        </label>
      </>
    );
  },
} satisfies Preview<{ text: string }>;

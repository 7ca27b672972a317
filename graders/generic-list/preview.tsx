import { useState } from 'react';
import type { Preview } from 'react-katas/preview';
import type { Props } from './page.tsx';

const ITEMS = ['Ada', 'Grace', 'Edsger'].map((name, code) => ({ code, name }));

export default {
  Demo({ App }) {
    const [items, setItems] = useState(ITEMS);
    return (
      <>
        <button type="button" onClick={() => setItems(items.toReversed())}>
          Reverse the items
        </button>{' '}
        <button type="button" onClick={() => setItems(items.length > 0 ? [] : ITEMS)}>
          Empty or refill
        </button>
        <hr />
        <App
          items={items}
          itemKey="code"
          renderItem={({ name }, index) => (
            <label>
              {name}, at index {index} <input placeholder="Type, then reverse" />
            </label>
          )}
        />
      </>
    );
  },
} satisfies Preview<Props>;

import type { Preview } from 'react-katas/preview';

export default {
  Demo: ({ App }) => (
    <>
      <p>
        <button type="button">Before</button> Start here and press Tab, to try the keys.
      </p>
      <App />
      <p>
        <button type="button">After</button>
      </p>
    </>
  ),
} satisfies Preview;

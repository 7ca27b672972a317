import type { Preview } from 'react-katas/preview';

export default {
  Demo: ({ App }) => (
    <div style={{ width: 'fit-content', margin: '0 auto' }}>
      <App />
    </div>
  ),
} satisfies Preview;

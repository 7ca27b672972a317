import type { Preview } from 'react-katas/preview';

export default {
  Demo: ({ App }) => <App openingBalance={100} />,
} satisfies Preview<{ openingBalance: number }>;

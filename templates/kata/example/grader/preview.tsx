import type { Preview } from 'react-katas/preview';

export default {
  Demo: ({ App }) => <App greeting="Hello" />,
} satisfies Preview<{ greeting: string }>;

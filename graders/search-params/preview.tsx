import type { Preview } from 'react-katas/preview';

const items = [
  'Apple pie',
  'Pineapple',
  'Fish & chips',
  'Crème brûlée',
  'Soup #1',
  'Tea + cake',
  'Rice (2.5 kg)',
];

export default {
  Demo: ({ App }) => <App items={items} />,
  addressBar: true,
} satisfies Preview<{ items: string[] }>;

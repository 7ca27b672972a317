import type { Preview } from 'react-katas/preview';

const items = Array.from({ length: 10_000 }, (_, index) => `Row ${index + 1}`);

export default { Demo: ({ App }) => <App items={items} /> } satisfies Preview<{ items: string[] }>;

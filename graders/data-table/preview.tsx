import { useState } from 'react';
import type { Preview } from 'react-katas/preview';
import type { Column, Row } from './starter/App.tsx';

const rows: Row[] = [
  { id: 'a', name: 'Quince', stock: 10, cents: 250 },
  { id: 'b', name: 'apple', stock: 9, cents: 1200 },
  { id: 'c', name: 'Banana', stock: 0, cents: 250 },
  { id: 'd', name: 'cherry', stock: 120, cents: 95 },
];

const columns: Column[] = [
  { key: 'name', header: 'Name' },
  { key: 'stock', header: 'Stock' },
  { key: 'cents', header: 'Price', render: (row) => <b>${(Number(row.cents) / 100).toFixed(2)}</b> },
  { key: 'id', header: 'Note', render: (row) => <input aria-label={`Note on ${row.name}`} /> },
];

export default {
  Demo({ App }) {
    const [ids, setIds] = useState<string[]>([]);
    return (
      <>
        <App rows={rows} columns={columns} onSelectionChange={setIds} />
        <p>onSelectionChange last got: {JSON.stringify(ids)}</p>
      </>
    );
  },
} satisfies Preview<{ rows: Row[]; columns: Column[]; onSelectionChange: (ids: string[]) => void }>;

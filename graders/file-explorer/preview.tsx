import { useState } from 'react';
import type { Preview } from 'react-katas/preview';
import type { FileNode, Props } from './starter/App.tsx';

const NODES: FileNode[] = [
  {
    id: '1',
    name: 'recipes',
    children: [
      { id: '2', name: 'soups', children: [{ id: '3', name: 'lentil.md' }] },
      { id: '4', name: 'notes.md' },
    ],
  },
  { id: '5', name: 'photos', children: [] },
  { id: '6', name: 'notes.md' },
];

export default {
  Demo({ App }) {
    const [nodes, setNodes] = useState(NODES);
    return <App nodes={nodes} onChange={setNodes} />;
  },
} satisfies Preview<Props>;

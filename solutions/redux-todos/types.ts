import type { ComponentType } from 'react';

export interface Todo {
  id: string | number;
  text: string;
  done: boolean;
}

export type Filter = 'all' | 'active' | 'done';

export interface RowProps {
  todo: Todo;
  onToggle: () => void;
  onRemove: () => void;
}

export type RowComponent = ComponentType<RowProps>;

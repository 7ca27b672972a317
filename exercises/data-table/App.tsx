import type { ReactNode } from 'react';

export interface Row {
  id: string;
  [field: string]: string | number;
}

export interface Column {
  key: string;
  header: string;
  render?: (row: Row) => ReactNode;
}

interface Props {
  rows: readonly Row[];
  columns: readonly Column[];
  onSelectionChange: (ids: string[]) => void;
}

export default function App({ rows, columns, onSelectionChange }: Props) {
  // Start here: add a <tbody> with a row for each of `rows`. Then sorting, then the checkboxes.
  // The rules are in README.md, beside this file.
  return (
    <table>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column.key}>{column.header}</th>
          ))}
        </tr>
      </thead>
    </table>
  );
}

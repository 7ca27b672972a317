import type { ListParams, SortField } from '../../api/types';

export type Sorting = Pick<ListParams, 'sort' | 'order'>;

const DIRECTIONS = { asc: 'ascending', desc: 'descending' } as const;

interface SortHeaderProps {
  field: SortField;
  label: string;
  sorting: Sorting;
  onSort: (sorting: Sorting) => void;
}

export function SortHeader({ field, label, sorting, onSort }: SortHeaderProps) {
  const order = sorting.sort === field ? sorting.order : undefined;

  return (
    <th scope="col" aria-sort={order && DIRECTIONS[order]}>
      <button type="button" onClick={() => onSort({ sort: field, order: order === 'asc' ? 'desc' : 'asc' })}>
        {label}
      </button>
    </th>
  );
}

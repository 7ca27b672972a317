import type { ListParams } from '../api/types';

export const deviceKeys = {
  all: ['devices'] as const,
  lists: ['devices', 'list'] as const,
  list: ({ q, status, sort, order, page }: ListParams) =>
    ['devices', 'list', { q, status, sort, order, page }] as const,
  detail: (id: number) => ['devices', 'detail', id] as const,
};

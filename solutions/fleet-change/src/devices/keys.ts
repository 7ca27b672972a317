import type { ListParams } from '../api/types';

export const deviceKeys = {
  all: ['devices'] as const,
  lists: ['devices', 'list'] as const,
  list: (params: ListParams) => ['devices', 'list', params] as const,
  detail: (id: number) => ['devices', 'detail', id] as const,
};

import { useSearchParams } from 'react-router';
import { type ListParams, SORT_FIELDS, STATUSES } from '../../api/types';

const DEFAULTS: ListParams = { q: '', status: '', site: '', sort: 'name', order: 'asc', page: 1 };

function parse(search: URLSearchParams): ListParams {
  const page = Number(search.get('page'));
  return {
    q: search.get('q') ?? DEFAULTS.q,
    status: STATUSES.find((status) => status === search.get('status')) ?? DEFAULTS.status,
    site: search.get('site') ?? DEFAULTS.site,
    sort: SORT_FIELDS.find((field) => field === search.get('sort')) ?? DEFAULTS.sort,
    order: search.get('order') === 'desc' ? 'desc' : DEFAULTS.order,
    page: Number.isInteger(page) && page > 0 ? page : DEFAULTS.page,
  };
}

function format(params: ListParams) {
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) {
    if (value !== DEFAULTS[name as keyof ListParams]) search.set(name, String(value));
  }
  return search;
}

/** The list's filters, order and page. They live in the address, so that a view can be shared. */
export function useListParams() {
  const [search, setSearch] = useSearchParams();
  const params = parse(search);

  function update(changes: Partial<ListParams>) {
    setSearch(format({ ...params, page: 1, ...changes }));
  }

  return [params, update] as const;
}

type Value = string | number;
type Fields<Item> = Record<keyof Item, Value>;

const FILTERS: Record<string, (value: Value, wanted: string[]) => boolean> = {
  '': (value, wanted) => wanted.includes(String(value)),
  _ne: (value, wanted) => !wanted.includes(String(value)),
  _like: (value, wanted) => wanted.some((pattern) => new RegExp(pattern, 'i').test(String(value))),
  // A number and a string compare as numbers, two strings as text.
  _gte: (value, wanted) => wanted.some((bound) => value >= bound),
  _lte: (value, wanted) => wanted.some((bound) => value <= bound),
};

/** Answers a list request as json-server 0.16 does: it filters, then sorts, then slices. */
export function queryRecords<Item extends Fields<Item>>(
  records: readonly Item[],
  url: URL,
): { items: Item[]; headers: Record<string, string> } {
  const query = url.searchParams;
  const found = sort(filter(records, query), query);
  const whole = (name: string): number => Number.parseInt(query.get(name) ?? '', 10) || 0;
  const counted = { 'X-Total-Count': String(found.length), 'Access-Control-Expose-Headers': 'X-Total-Count' };

  if (query.get('_page')) {
    const page = Math.max(1, whole('_page'));
    const size = whole('_limit') || 10;
    const items = found.slice((page - 1) * size, page * size);
    const isPart = items.length > 0 && items.length < found.length;
    const Link = isPart ? links(url, page, Math.ceil(found.length / size)) : '';
    return { items, headers: { ...counted, Link, 'Access-Control-Expose-Headers': 'X-Total-Count, Link' } };
  }
  if (!query.get('_end') && !query.get('_limit')) return { items: found, headers: {} };
  const end = query.get('_end') ? whole('_end') : whole('_start') + whole('_limit');
  return { items: found.slice(whole('_start'), end), headers: counted };
}

function filter<Item extends Fields<Item>>(records: readonly Item[], query: URLSearchParams): Item[] {
  const text = query.get('q')?.toLowerCase();
  let found = records.filter(
    (record) => !text || Object.values(record).some((value) => String(value).toLowerCase().includes(text)),
  );
  for (const field of fieldsOf(records)) {
    for (const [suffix, keeps] of Object.entries(FILTERS)) {
      // axios spells a repeated key as `id[]`.
      const wanted = [...query.getAll(field + suffix), ...query.getAll(`${field}${suffix}[]`)];
      if (wanted.length > 0) found = found.filter((record) => keeps(record[field], wanted));
    }
  }
  return found;
}

function sort<Item extends Fields<Item>>(records: Item[], query: URLSearchParams): Item[] {
  const orders = query.get('_order')?.toLowerCase().split(',') ?? [];
  const keys = (query.get('_sort')?.split(',') ?? []).flatMap((name, place) =>
    fieldsOf(records)
      .filter((field) => field === name)
      .map((field) => ({ field, sign: orders[place] === 'desc' ? -1 : 1 })),
  );
  return records.sort((a, b) => {
    const key = keys.find(({ field }) => a[field] !== b[field]);
    if (!key) return 0;
    return a[key.field] < b[key.field] ? -key.sign : key.sign;
  });
}

function fieldsOf<Item extends object>(records: readonly Item[]): (keyof Item & string)[] {
  return Object.keys(records[0] ?? {}) as (keyof Item & string)[];
}

function links(url: URL, page: number, last: number): string {
  return Object.entries({ first: 1, prev: page - 1, next: page + 1, last })
    .filter(([, target]) => target >= 1 && target <= last)
    .map(([relation, target]) => {
      const address = new URL(url);
      address.searchParams.set('_page', String(target));
      return `<${address.href}>; rel="${relation}"`;
    })
    .join(', ');
}

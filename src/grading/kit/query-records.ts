type Value = string | number;

const FILTERS: Record<string, (value: Value, wanted: string[]) => boolean> = {
  '': (value, wanted) => wanted.includes(String(value)),
  _ne: (value, wanted) => !wanted.includes(String(value)),
  _like: (value, wanted) => wanted.some((pattern) => new RegExp(pattern, 'i').test(String(value))),
  // A number and a string compare as numbers, two strings as text.
  _gte: (value, wanted) => wanted.some((bound) => value >= bound),
  _lte: (value, wanted) => wanted.some((bound) => value <= bound),
};

/** Answers a list request as json-server 0.x does: it filters, then sorts, then slices. */
export function queryRecords<Item>(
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

/** A record's value at a path such as `author.name`. */
export function valueAt(record: unknown, path: string): unknown {
  return path
    .split('.')
    .reduce(
      (outer, key) => (outer && Object.hasOwn(outer, key) ? Reflect.get(Object(outer), key) : undefined),
      record,
    );
}

function filter<Item>(records: readonly Item[], query: URLSearchParams): Item[] {
  const text = query.get('q')?.toLowerCase();
  let found = records.filter((record) => !text || mentions(record, text));
  // axios spells a repeated key as `id[]`.
  for (const key of new Set(Array.from(query.keys(), (key) => key.replace(/\[\]$/, '')))) {
    const [, path = '', suffix = ''] = /^(.*?)(_ne|_like|_gte|_lte)?$/s.exec(key)!;
    if (!suffix && records.every((record) => valueAt(record, path) === undefined)) continue;
    const wanted = [...query.getAll(key), ...query.getAll(`${key}[]`)];
    found = found.filter((record) => {
      const value = valueAt(record, path) ?? undefined;
      return value !== undefined && FILTERS[suffix]!(value as Value, wanted);
    });
  }
  return found;
}

function mentions(value: unknown, text: string): boolean {
  if (!value) return false;
  if (typeof value === 'object') return Object.values(value).some((inner) => mentions(inner, text));
  return String(value as Value)
    .toLowerCase()
    .includes(text);
}

function sort<Item>(records: Item[], query: URLSearchParams): Item[] {
  const orders = query.get('_order')?.toLowerCase().split(',') ?? [];
  const paths = query.get('_sort')?.split(',') ?? [];
  return records.sort((a, b) => {
    for (const [place, path] of paths.entries()) {
      const order = compare(valueAt(a, path), valueAt(b, path));
      if (order !== 0) return orders[place] === 'desc' ? -order : order;
    }
    return 0;
  });
}

/** Null comes after every value, and a missing field after that. */
function compare(a: unknown, b: unknown): number {
  const rank = (value: unknown): number => [null, undefined].indexOf(value as null);
  return rank(a) - rank(b) || Number((a as Value) > (b as Value)) - Number((a as Value) < (b as Value));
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

import type { FleetDevice } from './make-fleet.ts';

const PAGE_SIZE = 10;

type Compare = (a: FleetDevice, b: FleetDevice) => number;

/** Mains power sorts after a full battery. */
const MAINS = 101;
const byName: Compare = (a, b) => a.name.localeCompare(b.name, 'en');
const ORDERS = new Map<string | null, Compare>([
  ['site', (a, b) => a.site.localeCompare(b.site, 'en') || byName(a, b)],
  ['battery', (a, b) => (a.battery ?? MAINS) - (b.battery ?? MAINS) || byName(a, b)],
]);

/** The reply to `GET /devices` with this query. */
export function listDevices(
  devices: readonly FleetDevice[],
  query: URLSearchParams,
): { items: FleetDevice[]; total: number; pageCount: number } {
  const text = (query.get('q') ?? '').trim().toLowerCase();
  const matches = devices
    .filter(({ name }) => name.toLowerCase().includes(text))
    .filter((device) =>
      (['status', 'site'] as const).every((key) => device[key] === (query.get(key) || device[key])),
    )
    .sort(ORDERS.get(query.get('sort')) ?? byName);
  if (query.get('order') === 'desc') matches.reverse();
  const start = (Math.max(1, Number(query.get('page')) || 1) - 1) * PAGE_SIZE;
  return {
    items: matches.slice(start, start + PAGE_SIZE),
    total: matches.length,
    pageCount: Math.max(1, Math.ceil(matches.length / PAGE_SIZE)),
  };
}

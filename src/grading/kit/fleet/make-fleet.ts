import type { Random } from '../random.ts';

export interface FleetDevice {
  id: number;
  name: string;
  model: string;
  site: string;
  status: 'online' | 'degraded' | 'offline';
  battery: number | null;
  firmware: string;
  reportEvery: number;
  tags: string[];
  maintenance: boolean;
}

export interface FleetAlert {
  id: number;
  deviceId: number;
  deviceName: string;
  severity: 'critical' | 'warning' | 'info';
  message: string;
  raisedAt: string;
}

/** What the fleet's server holds. `fleetApi` reads and changes it in place, and so may a check. */
export interface Fleet {
  sites: string[];
  devices: FleetDevice[];
  notes: { id: number; deviceId: number; text: string }[];
  /** The open ones, newest first. */
  alerts: FleetAlert[];
}

const SITES = ['Harbour', 'Quarry', 'Orchard', 'Foundry'];
const KINDS = ['Boiler', 'Chiller', 'Freezer', 'Gate', 'Hoist', 'Meter', 'Pump', 'Turbine', 'Valve'];
const STATUSES = ['online', 'online', 'online', 'degraded', 'offline'] as const;
const NOTES = ['Mounted behind the panel', 'Seal replaced in spring', 'Ask the porter for the key'];
const ALERTS = [
  ['info', 'Firmware update available'],
  ['critical', 'Temperature above the limit'],
  ['warning', 'Weak signal'],
  ['critical', 'Casing opened'],
  ['info', 'Clock corrected'],
  ['warning', 'Reports arrive late'],
] as const;
const NEWEST_ALERT = Date.UTC(2026, 0, 14, 9);
const ALERT_GAP_MS = 47 * 60_000;

/**
 * A made-up fleet of up to 900 devices, whose ids follow the order of their names. No name holds another. The sites take
 * turns, every fifth device is offline and the one before it degraded, and the first six have an alert each.
 */
export function makeFleet(random: Random, count: number): Fleet {
  const numbers = random.shuffle(Array.from({ length: 900 }, (_, index) => index + 100)).slice(0, count);
  const names = numbers.map((number) => `${random.pick(KINDS)} ${number}`).sort();
  const devices = names.map((name, index): FleetDevice => ({
    id: index + 1,
    name,
    model: random.pick(['TH-200', 'TH-310', 'VX-8']),
    site: SITES[index % SITES.length]!,
    status: STATUSES[index % STATUSES.length]!,
    battery: index % 7 === 6 ? null : random.int(5, 100),
    firmware: random.pick(['2.3.9', '2.4.1', '3.0.2']),
    reportEvery: random.pick([30, 60, 300]),
    tags: [random.pick(['indoor', 'outdoor']), random.pick(['leased', 'owned'])],
    maintenance: false,
  }));
  return {
    sites: [...SITES],
    devices,
    notes: devices.flatMap(({ id }) =>
      NOTES.map((text, index) => ({ id: id * NOTES.length + index, deviceId: id, text })),
    ),
    alerts: ALERTS.slice(0, count).map(([severity, message], index) => ({
      id: index + 1,
      deviceId: index + 1,
      deviceName: names[index]!,
      severity,
      message,
      raisedAt: new Date(NEWEST_ALERT - index * ALERT_GAP_MS).toISOString(),
    })),
  };
}

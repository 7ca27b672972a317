import type { Alert, Device, Note } from '../api/types';

// All of this is made up.
export const SITES = ['Harbour', 'Quarry', 'Mill'];

function makeDevice(id: number): Device {
  return {
    id,
    name: `Sensor ${String(id).padStart(2, '0')}`,
    model: 'TH-200',
    site: SITES[(id - 1) % SITES.length]!,
    status: id % 4 === 0 ? 'offline' : 'online',
    battery: 100 - id * 5,
    firmware: '2.4.1',
    reportEvery: 60,
    tags: ['indoor', 'leased'],
    maintenance: false,
  };
}

function makeAlert(id: number, severity: Alert['severity'], message: string): Alert {
  const raisedAt = `2026-01-14T0${9 - id}:00:00Z`;
  return { id, deviceId: id, deviceName: makeDevice(id).name, severity, message, raisedAt };
}

function makeData() {
  const notes: (Note & { deviceId: number })[] = [
    { id: 1, deviceId: 1, text: 'Mounted by the door' },
    { id: 2, deviceId: 1, text: 'Casing is cracked' },
  ];
  return {
    /** "Sensor 01" to "Sensor 12": two pages. Every fourth is offline. */
    devices: Array.from({ length: 12 }, (_, index) => makeDevice(index + 1)),
    notes,
    alerts: [
      makeAlert(1, 'info', 'Update available'),
      makeAlert(2, 'critical', 'Too hot'),
      makeAlert(3, 'warning', 'Weak signal'),
    ],
    lastId: 100,
  };
}

/** What the mock server holds. A test may change it, and the next test starts afresh. */
export const db = makeData();

export function resetData() {
  Object.assign(db, makeData());
}

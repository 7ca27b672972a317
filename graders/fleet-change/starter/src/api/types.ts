export const STATUSES = ['online', 'degraded', 'offline'] as const;
export type Status = (typeof STATUSES)[number];

export const SORT_FIELDS = ['name', 'site', 'battery'] as const;
export type SortField = (typeof SORT_FIELDS)[number];

export interface Device {
  id: number;
  name: string;
  model: string;
  site: string;
  status: Status;
  /** Per cent, or null for a device on mains power. */
  battery: number | null;
  firmware: string;
  /** Seconds between two reports. */
  reportEvery: number;
  tags: string[];
  maintenance: boolean;
}

export type DeviceChanges = Partial<Pick<Device, 'name' | 'site' | 'reportEvery' | 'tags' | 'maintenance'>>;

/** An empty string means that the filter is off. */
export interface ListParams {
  q: string;
  status: Status | '';
  site: string;
  sort: SortField;
  order: 'asc' | 'desc';
  page: number;
}

export interface DeviceList {
  items: Device[];
  /** How many devices match, on all pages. */
  total: number;
  pageCount: number;
}

export interface Reading {
  id: number;
  takenAt: string;
  /** Degrees Celsius. */
  temperature: number;
  /** dBm. */
  signal: number;
}

export interface Note {
  id: number;
  text: string;
}

export type Severity = 'critical' | 'warning' | 'info';

export interface Alert {
  id: number;
  deviceId: number;
  deviceName: string;
  severity: Severity;
  message: string;
  raisedAt: string;
}

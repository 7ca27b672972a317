import { request } from './client';
import type { Device, DeviceChanges, DeviceList, ListParams, Reading } from './types';

export function listDevices(params: Partial<ListParams>, signal?: AbortSignal) {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) {
    if (value !== '') query.set(name, String(value));
  }
  return request<DeviceList>(`/devices?${query}`, { signal });
}

export function getDevice(id: number, signal?: AbortSignal) {
  return request<Device>(`/devices/${id}`, { signal });
}

export function updateDevice(id: number, changes: DeviceChanges) {
  return request<Device>(`/devices/${id}`, { method: 'PATCH', body: changes });
}

export function restartDevice(id: number, reason: string) {
  return request<Device>(`/devices/${id}/restart`, { method: 'POST', body: { reason } });
}

export function getReading(id: number, signal?: AbortSignal) {
  return request<Reading>(`/devices/${id}/reading`, { signal });
}

export function listSites(signal?: AbortSignal) {
  return request<string[]>('/sites', { signal });
}

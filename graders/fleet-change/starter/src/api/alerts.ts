import { request } from './client';
import type { Alert } from './types';

/** The open alerts, newest first. */
export function listAlerts(signal?: AbortSignal) {
  return request<Alert[]>('/alerts', { signal });
}

export function acknowledgeAlert(id: number, comment: string) {
  return request<Alert>(`/alerts/${id}/acknowledge`, { method: 'POST', body: { comment } });
}

import { request } from './client';
import type { Note } from './types';

export function listNotes(deviceId: number, signal?: AbortSignal) {
  return request<Note[]>(`/devices/${deviceId}/notes`, { signal });
}

export function createNote(deviceId: number, text: string) {
  return request<Note>(`/devices/${deviceId}/notes`, { method: 'POST', body: { text } });
}

export function deleteNote(deviceId: number, id: number) {
  return request<Note>(`/devices/${deviceId}/notes/${id}`, { method: 'DELETE' });
}

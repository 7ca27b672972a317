import { http, HttpResponse, type PathParams } from 'msw';
import { API_URL } from '../api/client';
import type { Device, DeviceChanges, SortField } from '../api/types';
import { db, SITES } from './data';

const PAGE_SIZE = 10;

const findDevice = ({ id }: PathParams) => db.devices.find((device) => device.id === Number(id));
const found = (record: object | undefined) =>
  record ? HttpResponse.json(record) : HttpResponse.json({ message: 'Not found.' }, { status: 404 });

function take<Item extends { id: number }>(items: Item[], id: unknown) {
  const index = items.findIndex((item) => item.id === Number(id));
  return index === -1 ? undefined : items.splice(index, 1)[0];
}

export const handlers = [
  http.get(`${API_URL}/sites`, () => HttpResponse.json(SITES)),

  http.get(`${API_URL}/devices`, ({ request }) => {
    const query = Object.fromEntries(new URL(request.url).searchParams);
    const { q = '', status, site, sort = 'name', order, page = '1' } = query;
    const sortKey = (device: Device) => String(device[sort as SortField]);
    const matches = db.devices
      .filter((device) => device.name.toLowerCase().includes(q.trim().toLowerCase()))
      .filter((device) => (!status || device.status === status) && (!site || device.site === site))
      .sort((a, b) => sortKey(a).localeCompare(sortKey(b), 'en', { numeric: true }));
    if (order === 'desc') matches.reverse();
    return HttpResponse.json({
      items: matches.slice((Number(page) - 1) * PAGE_SIZE, Number(page) * PAGE_SIZE),
      total: matches.length,
      pageCount: Math.ceil(matches.length / PAGE_SIZE) || 1,
    });
  }),
  http.get(`${API_URL}/devices/:id`, ({ params }) => found(findDevice(params))),
  http.patch<PathParams, DeviceChanges>(`${API_URL}/devices/:id`, async ({ params, request }) => {
    const device = findDevice(params);
    const changes = await request.json();
    if (device?.status === 'offline' && 'maintenance' in changes) {
      return HttpResponse.json({ message: 'It is offline.' }, { status: 409 });
    }
    return found(device && Object.assign(device, changes));
  }),
  http.post(`${API_URL}/devices/:id/restart`, ({ params }) => found(findDevice(params))),

  // Device 1 always reads 21 °C, device 2 reads 22 °C, and so on.
  http.get(`${API_URL}/devices/:id/reading`, ({ params }) =>
    found({ id: ++db.lastId, takenAt: new Date(), temperature: 20 + Number(params.id), signal: -60 }),
  ),

  http.get(`${API_URL}/devices/:id/notes`, ({ params }) =>
    found(db.notes.filter(({ deviceId }) => deviceId === Number(params.id))),
  ),
  http.post<PathParams, { text: string }>(`${API_URL}/devices/:id/notes`, async ({ params, request }) => {
    const { text } = await request.json();
    db.notes.push({ id: ++db.lastId, deviceId: Number(params.id), text });
    return found(db.notes.at(-1));
  }),
  http.delete(`${API_URL}/devices/:id/notes/:noteId`, ({ params }) => found(take(db.notes, params.noteId))),

  http.get(`${API_URL}/alerts`, () => found(db.alerts)),
  http.post(`${API_URL}/alerts/:id/acknowledge`, ({ params }) => found(take(db.alerts, params.id))),
];

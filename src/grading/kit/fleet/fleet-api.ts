import { http, type HttpHandler, HttpResponse, type HttpResponseResolver } from 'msw';
import { listDevices } from './list-devices.ts';
import type { Fleet, FleetDevice } from './make-fleet.ts';

export const FLEET_URL = 'https://api.example.com/fleet';

const DEVICE_URL = `${FLEET_URL}/devices/:id`;
const EDITABLE = ['name', 'site', 'reportEvery', 'tags', 'maintenance'];
// The real time would make a failure read differently on each run.
const FIRST_READING = Date.UTC(2026, 0, 14, 9, 30);
const READING_GAP_MS = 3000;

type Info = Parameters<HttpResponseResolver>[0];

const refuse = (status: number, message: string): Response => HttpResponse.json({ message }, { status });

/** The API of the Fleet Desk app, over `fleet`. What is written is stored. */
export function fleetApi(fleet: Fleet): HttpHandler[] {
  let lastNote = Math.max(0, ...fleet.notes.map(({ id }) => id));
  let lastReading = 0;
  const onDevice =
    (answer: (device: FleetDevice, info: Info) => Response | Promise<Response>): HttpResponseResolver =>
    (info) => {
      const device = fleet.devices.find(({ id }) => String(id) === info.params.id);
      return device ? answer(device, info) : refuse(404, 'There is no such device.');
    };

  return [
    http.get(`${FLEET_URL}/sites`, () => HttpResponse.json(fleet.sites)),
    http.get(`${FLEET_URL}/devices`, ({ request }) =>
      HttpResponse.json(listDevices(fleet.devices, new URL(request.url).searchParams)),
    ),
    http.get(
      DEVICE_URL,
      onDevice((device) => HttpResponse.json(device)),
    ),
    http.patch(
      DEVICE_URL,
      onDevice(async (device, { request }) => {
        const sent = await fieldsOf(request);
        if ('maintenance' in sent && device.status === 'offline') return refuse(409, 'It is offline.');
        if (fleet.devices.some((other) => other !== device && other.name === sent.name))
          return refuse(409, 'Another device has that name.');
        for (const key of EDITABLE) if (key in sent) Object.assign(device, { [key]: sent[key] });
        for (const alert of fleet.alerts) if (alert.deviceId === device.id) alert.deviceName = device.name;
        return HttpResponse.json(device);
      }),
    ),
    http.post(
      `${DEVICE_URL}/restart`,
      onDevice((device) =>
        device.status === 'offline' ? refuse(409, 'It is offline.') : HttpResponse.json(device),
      ),
    ),
    http.get(
      `${DEVICE_URL}/reading`,
      // Each device keeps to a degree of its own, and ten readings in a row differ in their tenths.
      onDevice((device) => {
        const id = ++lastReading;
        const temperature = (100 + ((device.id * 7) % 30) * 10 + ((id * 3) % 10)) / 10;
        const takenAt = new Date(FIRST_READING + id * READING_GAP_MS);
        return HttpResponse.json({ id, takenAt, temperature, signal: -55 - ((id * 7) % 12) });
      }),
    ),
    http.get(
      `${DEVICE_URL}/notes`,
      onDevice(({ id }) => HttpResponse.json(fleet.notes.filter(({ deviceId }) => deviceId === id))),
    ),
    http.post(
      `${DEVICE_URL}/notes`,
      onDevice(async (device, { request }) => {
        const { text } = await fieldsOf(request);
        if (typeof text !== 'string' || text === '') return refuse(400, 'A note needs a text.');
        const note = { id: ++lastNote, deviceId: device.id, text };
        fleet.notes.push(note);
        return HttpResponse.json(note, { status: 201 });
      }),
    ),
    http.delete(`${DEVICE_URL}/notes/:noteId`, ({ params }) => takeOut(fleet.notes, params.noteId, 'note')),
    http.get(`${FLEET_URL}/alerts`, () => HttpResponse.json(fleet.alerts)),
    http.post(`${FLEET_URL}/alerts/:id/acknowledge`, ({ params }) =>
      takeOut(fleet.alerts, params.id, 'alert'),
    ),
  ];
}

/** A body that is no JSON object has no fields. */
async function fieldsOf(request: Request): Promise<Record<string, unknown>> {
  const body: unknown = await request.json().catch(() => undefined);
  return typeof body === 'object' ? { ...body } : {};
}

function takeOut(records: { id: number }[], id: unknown, kind: string): Response {
  const index = records.findIndex((record) => String(record.id) === id);
  return index < 0
    ? refuse(404, `There is no such ${kind}.`)
    : HttpResponse.json(records.splice(index, 1)[0]);
}

import { getResponse } from 'msw';
import { expect, test } from 'vitest';
import { createRandom, FLEET_URL, fleetApi, makeFleet } from '../../../src/grading/kit/preview-index.ts';

function serve(count) {
  const fleet = makeFleet(createRandom(1), count);
  const handlers = fleetApi(fleet);
  const send = async (method, path, body) => {
    const response = await getResponse(handlers, new Request(FLEET_URL + path, { method, body }));
    return { status: response.status, body: await response.json() };
  };
  return { fleet, send };
}

test.each([
  ['', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], 12, 2],
  ['?page=2&order=desc', [2, 1], 12, 2],
  ['?status=online&site=Quarry', [2, 6], 2, 1],
  ['?status=offline&sort=site', [5, 10], 2, 1],
  ['?q=nothing', [], 0, 1],
])('the devices for "%s"', async (query, ids, total, pageCount) => {
  const { body } = await serve(12).send('GET', `/devices${query}`);
  expect({ ...body, items: body.items.map(({ id }) => id) }).toEqual({ items: ids, total, pageCount });
});

test('a change is stored, but only in the fields that may be edited', async () => {
  const { fleet, send } = serve(2);
  await send('PATCH', '/devices/1', '{ "name": "Zone 1", "id": 9 }');
  expect((await send('GET', '/devices/1')).body.name).toBe('Zone 1');
  expect(fleet.alerts[0].deviceName).toBe('Zone 1');
});

test('what is refused changes nothing', async () => {
  const { fleet, send } = serve(5);
  const before = structuredClone(fleet);
  const replies = await Promise.all([
    send('PATCH', '/devices/5', '{ "maintenance": true }'),
    send('PATCH', '/devices/1', JSON.stringify({ name: fleet.devices[1].name })),
    send('POST', '/devices/1/notes', 'not JSON'),
    send('DELETE', '/devices/1/notes/999'),
    send('GET', '/devices/6'),
  ]);
  expect(replies.map(({ status }) => status)).toEqual([409, 409, 400, 404, 404]);
  expect(fleet).toEqual(before);
});

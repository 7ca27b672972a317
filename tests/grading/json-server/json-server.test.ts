import { describe, expect, test } from 'vitest';
import { jsonServer } from '../../../src/grading/json-server/json-server.ts';
import type { JsonServerSetup } from '../../../src/grading/json-server/setup.ts';

const SETUP: JsonServerSetup = {
  file: 'db.json',
  database: {
    stories: [
      { id: 1, title: 'bay', views: 10, by: { name: 'Zed' } },
      { id: 2, title: 'Ash', views: 5, by: { name: 'Amy' } },
      { id: 3, title: 'cove', views: 50 },
    ],
    notes: [
      { id: 1, storyId: 1 },
      { id: 2, storyId: 2 },
    ],
    profile: { name: 'Pat' },
  },
  major: 0,
  ports: [4000],
  rewrites: [],
  id: 'id',
  foreignKeySuffix: 'Id',
  delayMs: 0,
};

function start(changes: Partial<JsonServerSetup> = {}) {
  const server = jsonServer({ ...SETUP, ...changes });
  const send = (method: string, path: string, body = '', type = 'application/json') =>
    server({ url: `http://localhost:4000${path}`, method, headers: [['content-type', type]], body })!;
  const json = (...args: Parameters<typeof send>): unknown => JSON.parse(send(...args).body);
  const ids = (path: string) => (json('GET', path) as { id: unknown }[]).map(({ id }) => id);
  return { send, json, ids };
}

test.each([
  ['http://127.0.0.1:4000/stories', [4000], 200],
  ['http://localhost:4001/stories', [4000], undefined],
  ['http://localhost:4001/stories', [], 200],
  ['https://example.com/stories', [], undefined],
  ['http://localhost:4000/nothing', [4000], 404],
  ['http://localhost:4000/constructor', [4000], 404],
])('%s, on the ports %j, gets %s', (url, ports, status) => {
  expect(jsonServer({ ...SETUP, ports })({ url, method: 'GET', headers: [], body: '' })?.status).toBe(status);
});

test('each server has its own copy of the data', () => {
  start().send('DELETE', '/stories/1');
  expect(start().ids('/stories')).toEqual([1, 2, 3]);
});

describe('0.x', () => {
  test.each([
    ['/stories?id=1&id=3', [1, 3]],
    ['/stories?by.name=Amy', [2]],
    ['/stories?q=zed', [1]],
    ['/stories?unknown=1', [1, 2, 3]],
    ['/stories?title_like=^a', [2]],
    ['/stories?_sort=views&_order=desc', [3, 1, 2]],
    ['/stories?_sort=by.name', [2, 1, 3]],
    ['/stories?_page=2&_limit=2', [3]],
    ['/stories/2/notes', [2]],
  ])('%s', (path, ids) => expect(start().ids(path)).toEqual(ids));

  test('embeds and expands', () => {
    const { json } = start();
    expect(json('GET', '/stories/1?_embed=notes')).toMatchObject({ notes: [{ id: 1 }] });
    expect(json('GET', '/notes?_expand=story')).toMatchObject([{ story: { id: 1 } }, { story: { id: 2 } }]);
  });

  test('stores writes, and deletes what depends on a row', () => {
    const { json, send, ids } = start();
    expect(json('POST', '/stories/3/notes', '{"text":"hi"}')).toEqual({ id: 3, storyId: '3', text: 'hi' });
    expect(json('PUT', '/stories/2', '{"id":9,"views":1}')).toEqual({ id: 2, views: 1 });
    expect(json('PATCH', '/stories/2', '{"title":"Elm"}')).toEqual({ id: 2, views: 1, title: 'Elm' });
    expect(json('PATCH', '/profile', '{"age":3}')).toEqual({ name: 'Pat', age: 3 });
    expect(json('DELETE', '/stories/1')).toEqual({});
    expect(ids('/notes')).toEqual([2, 3]);
    expect(send('POST', '/stories', '{"id":2}').status).toBe(500);
    expect(send('POST', '/stories', '{oops').status).toBe(400);
  });

  test('ignores a body that is not sent as JSON', () => {
    expect(start().json('POST', '/stories', '{"title":"Elm"}', 'text/plain')).toEqual({ id: 4 });
  });

  test('follows routes.json and --id', () => {
    const { json } = start({
      id: 'title',
      rewrites: [
        ['/api/*', '/$1'],
        ['/find\\?name=:name', '/stories/:name'],
      ],
    });
    expect(json('GET', '/api/find?name=cove')).toMatchObject({ id: 3 });
  });
});

describe('1.x', () => {
  test.each([
    ['/stories?_sort=-views', ['3', '1', '2']],
    ['/stories?_sort=title', ['2', '1', '3']],
    ['/stories?views_gt=5', ['1', '3']],
    ['/stories?title:contains=A', ['1', '2']],
    ['/stories?q=zed', ['1', '2', '3']],
    ['/stories?_start=1&_limit=1', ['2']],
  ])('%s', (path, ids) => expect(start({ major: 1 }).ids(path)).toEqual(ids));

  test('puts a page in an envelope', () => {
    expect(start({ major: 1 }).json('GET', '/stories?_page=2&_per_page=2')).toMatchObject({
      prev: 1,
      next: null,
      pages: 2,
      items: 3,
      data: [{ id: '3' }],
    });
  });

  test('makes ids of text, and deletes dependents only when asked', () => {
    const { json } = start({ major: 1 });
    expect(json('POST', '/stories', '{"title":"Elm"}', 'text/plain')).toEqual({ id: 'a001', title: 'Elm' });
    expect(json('DELETE', '/stories/1')).toMatchObject({ id: '1' });
    expect(json('GET', '/notes/1')).toEqual({ id: '1', storyId: 1 });
    json('POST', '/notes', '{"storyId":"a001"}');
    expect(json('GET', '/notes/a002?_embed=story')).toMatchObject({ story: { title: 'Elm' } });
    json('DELETE', '/stories/a001?_dependent=notes');
    expect(json('GET', '/notes')).toHaveLength(2);
  });
});

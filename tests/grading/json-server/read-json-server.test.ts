import { expect, test } from 'vitest';
import { readJsonServer } from '../../../src/grading/intake/labs/read-json-server.ts';

const DB = { birds: [{ id: 1 }] };

const read = (files: Record<string, unknown>) =>
  readJsonServer(
    new Map(
      Object.entries(files).map(([path, content]) => [
        path,
        new TextEncoder().encode(typeof content === 'string' ? content : JSON.stringify(content)),
      ]),
    ),
  );

test('a db.json is json-server’s only where the lab says so', () => {
  expect(read({ 'db.json': DB, 'package.json': {} })).toBeUndefined();
  expect(read({ 'db.json': '{oops', 'README.md': 'Start json-server.' })).toBeUndefined();
  expect(read({ 'db.json': DB, 'README.md': 'Start json-server.' })).toMatchObject({
    database: DB,
    ports: [],
  });
});

test('reads the file and the flags from a script, over those of the config', () => {
  const start =
    'concurrently "json-server --watch ./data/birds.json -p 6001 --routes=r.json -d 200" "vite --port 3000"';
  expect(
    read({
      'package.json': { scripts: { start }, devDependencies: { 'json-server': '^0.17.1' } },
      'json-server.json': { port: 5000, id: '_id' },
      'data/birds.json': { ...DB, $schema: 'schema.json' },
      'r.json': { '/api/*': '/$1' },
    }),
  ).toEqual({
    file: 'data/birds.json',
    database: DB,
    major: 0,
    ports: [6001],
    rewrites: [['/api/*', '/$1']],
    id: '_id',
    foreignKeySuffix: 'Id',
    delayMs: 200,
  });
});

test('reads the version from the pin, or from the README’s command', () => {
  expect(
    read({ 'db.json': DB, 'package.json': { dependencies: { 'json-server': '^1.0.0-beta.3' } } })?.major,
  ).toBe(1);
  expect(
    read({ 'db.json': DB, 'README.md': 'Run `npx json-server@1.0.0-beta.3 db.json --port 8000`.' }),
  ).toMatchObject({ major: 1, ports: [8000] });
});

test('behind a proxy, the page’s own port is answered too', () => {
  const scripts = { server: 'json-server db.json -p 5000' };
  expect(read({ 'db.json': DB, 'package.json': { scripts, proxy: 'http://localhost:5000' } })?.ports).toEqual(
    [],
  );
  expect(
    read({
      'db.json': DB,
      'package.json': { scripts },
      'vite.config.js': `export default { server: { proxy: { '/api': { rewrite: (path) => path.slice(4) } } } }`,
    }),
  ).toMatchObject({ ports: [], rewrites: [['/api/*', '/$1']] });
});

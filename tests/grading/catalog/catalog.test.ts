import { expect, onTestFinished, test, vi } from 'vitest';
import { loadCatalog, selectKatas } from '../../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { TRACKS } from '../../../src/grading/catalog/tracks.ts';
import { scratch, write } from '../../scratch.ts';

/** A workspace with a made-up kata for each `id: track`. */
function rootWith(tracks) {
  const checks = [{ id: 'works', rule: 1, title: 'It works', points: 1, skill: 'State' }];
  const rest = {
    version: 1,
    title: 'private',
    order: 1,
    level: 'mid',
    minutes: 5,
    rules: ['It works'],
    checks,
  };
  const files = Object.entries(tracks).map(([id, track]) => [
    `graders/${id}/kata.json`,
    JSON.stringify({ id, track, ...rest }),
  ]);
  return scratch(Object.fromEntries(files));
}

const named = (catalog, name) => selectKatas(catalog, [name]).map(({ id, title }) => `${title} ${id}`);

test('a private id or track hides our kata or track of that name', () => {
  for (const name of ['toggle', 'tabs', 'widgets']) {
    expect(named(loadCatalog(rootWith({ [name]: 'custom' })), name)).toEqual([`private ${name}`]);
    expect(named(loadCatalog(rootWith({ mine: name })), name)).toEqual(['private mine']);
  }
});

test('the katas of a hidden track are still found by their ids', () => {
  expect(named(loadCatalog(rootWith({ mine: 'widgets' })), 'tabs')).toEqual(['Tabs tabs']);
});

test('a workspace can add to the core track', () => {
  const core = named(loadCatalog(PACKAGE_ROOT), 'core');
  expect(named(loadCatalog(rootWith({ extra: 'core' })), 'core').sort()).toEqual(
    [...core, 'private extra'].sort(),
  );
});

test('a clone, which is its own workspace, lists each kata once', () => {
  const ids = loadCatalog(PACKAGE_ROOT).map(({ id }) => id);
  expect(ids).toEqual([...new Set(ids)]);
});

test('the shipped tracks come in teaching order, and private ones after them', () => {
  const tracks = new Set(loadCatalog(rootWith({ ours: 'basics' })).map(({ track }) => track));
  expect([...tracks]).toEqual([...TRACKS.keys(), 'basics'].filter((track) => tracks.has(track)));
  expect([...tracks].at(-1)).toBe('basics');
});

test('a broken kata.json blocks its own kata and track, with a warning, and no other', () => {
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const workspace = rootWith({ sound: 'ours' });
  write(workspace, { 'graders/cut-short/kata.json': '{ "track": "ours", ' });
  const catalog = loadCatalog(workspace);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('graders/cut-short/kata.json')]]);
  expect(named(catalog, 'sound,toggle')).toEqual(['Toggle toggle', 'private sound']);
  for (const name of ['cut-short', 'ours'])
    expect(() => selectKatas(catalog, [name])).toThrow(/cut-short.*cannot be used/);
});

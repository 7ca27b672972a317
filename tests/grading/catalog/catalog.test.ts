import { expect, onTestFinished, test, vi } from 'vitest';
import { loadCatalog, selectKatas } from '../../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { trackOf } from '../../../src/grading/catalog/tracks.ts';
import { scratch, write } from '../../scratch.ts';

/** A package or a workspace with a made-up kata for each `id: track`. */
function rootWith(title, tracks) {
  const checks = [{ id: 'works', rule: 1, title: 'It works', points: 1, skill: 'State' }];
  const rest = { version: 1, title, order: 1, level: 'mid', minutes: 5, rules: ['It works'], checks };
  const files = Object.entries(tracks).map(([id, track]) => [
    `graders/${id}/kata.json`,
    JSON.stringify({ id, track, ...rest }),
  ]);
  return scratch(Object.fromEntries(files));
}

const laterRelease = () => rootWith('shipped', { toggle: 'core', tabs: 'widgets', accordion: 'widgets' });
const owners = (katas) => katas.map(({ id, title }) => `${title} ${id}`).sort();

test('a private kata keeps its id when a later release ships the same one', () => {
  const workspace = rootWith('private', { tabs: 'custom' });
  const catalog = loadCatalog(workspace, laterRelease());
  expect(owners(catalog)).toEqual(['private tabs', 'shipped accordion', 'shipped toggle']);
  expect(selectKatas(catalog, ['tabs'])).toMatchObject([{ track: 'custom', paths: { root: workspace } }]);
});

test('a private track keeps its name when a later release ships a kata of that name', () => {
  const catalog = loadCatalog(rootWith('private', { ours: 'tabs' }), laterRelease());
  expect(owners(selectKatas(catalog, ['tabs']))).toEqual(['private ours']);
});

test('a workspace can add to the core track, but cannot replace its katas', () => {
  const catalog = loadCatalog(rootWith('private', { toggle: 'tabs', extra: 'core' }), laterRelease());
  expect(owners(catalog)).toEqual(['private extra', 'shipped accordion', 'shipped tabs', 'shipped toggle']);
});

test('a clone, which is its own workspace, lists each kata once', () => {
  const clone = laterRelease();
  expect(owners(loadCatalog(clone, clone))).toEqual(['shipped accordion', 'shipped tabs', 'shipped toggle']);
});

const tracks = (katas) => katas.map(({ id, track }) => `${track} ${id}`);

test.each([
  [{ ours: 'widgets' }, 'widgets ours'],
  [{ widgets: 'custom' }, 'custom widgets'],
])('a shipped track gives its name to %j, and its katas stay', (own, line) => {
  const clone = rootWith('either', { toggle: 'core', tabs: 'widgets', accordion: 'widgets', ...own });
  for (const catalog of [
    loadCatalog(rootWith('private', own), laterRelease()),
    loadCatalog(clone, clone),
    loadCatalog(scratch(), clone),
  ]) {
    expect(tracks(selectKatas(catalog, ['widgets']))).toEqual([line]);
    expect(tracks(catalog)).toEqual([
      'core toggle',
      'shipped-widgets accordion',
      'shipped-widgets tabs',
      line,
    ]);
  }
});

test('in a clone too, a private track keeps the name of a newer kata', () => {
  const clone = rootWith('either', { tabs: 'widgets', ours: 'tabs' });
  expect(tracks(loadCatalog(clone, clone))).toEqual(['tabs ours']);
});

test('the shipped tracks come in teaching order, and private ones after them', () => {
  const release = rootWith('shipped', {
    'redux-todos': 'advanced',
    'typed-button': 'types',
    tabs: 'widgets',
    stopwatch: 'interview',
    toggle: 'core',
  });
  const catalog = loadCatalog(rootWith('private', { ours: 'basics' }), release);
  expect(catalog.map(({ track }) => track)).toEqual([
    'core',
    'interview',
    'widgets',
    'types',
    'advanced',
    'basics',
  ]);
});

test('tracks.ts lists every shipped kata under its track', () => {
  expect(
    loadCatalog(PACKAGE_ROOT)
      .filter((kata) => trackOf(kata)?.name !== kata.track)
      .map(({ id }) => id),
  ).toEqual([]);
});

test('a broken kata.json blocks its own kata and track, with a warning, and no other', () => {
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const workspace = rootWith('private', { sound: 'ours' });
  write(workspace, { 'graders/cut-short/kata.json': '{ "track": "ours", ' });
  const catalog = loadCatalog(workspace, laterRelease());
  expect(warn.mock.calls).toEqual([[expect.stringContaining('graders/cut-short/kata.json')]]);
  expect(owners(selectKatas(catalog, ['sound', 'core']))).toEqual(['private sound', 'shipped toggle']);
  for (const name of ['cut-short', 'ours'])
    expect(() => selectKatas(catalog, [name])).toThrow(/cut-short.*cannot be used/);
});

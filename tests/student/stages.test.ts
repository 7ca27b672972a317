import { readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { terminalStyle } from '../../src/reports/terminal/style.ts';
import { papersHtml } from '../../src/student/preview/papers-html.ts';
import { gradeExercise } from '../../src/student/progress/grade-exercise.ts';
import { openProgress } from '../../src/student/progress/progress.ts';
import { refreshProgress } from '../../src/student/progress/refresh-progress.ts';
import { resetKata } from '../../src/student/progress/reset-kata.ts';
import { pressKey } from '../../src/student/watch/keys.ts';
import { screenLines } from '../../src/student/watch/views/screen-lines.ts';
import { WatchLoop } from '../../src/student/watch/watch-loop.ts';
import { fileMap } from '../../src/workspace/file-set.ts';
import { workspaceFiles } from '../../src/workspace/workspace-files.ts';
import { scratch, write } from '../scratch.ts';
import { BRIEF, namingEngine, stagedKata } from './staged-kata.ts';

vi.mock('../../src/student/watch/terminal.ts', () => ({ openTerminal: () => ({ draw() {}, close() {} }) }));

const PACK = { 'kata-workspace.json': '{ "version": 1, "katas": ["lamp"], "interview": { "minutes": 5 } }' };

function setUp(files = {}) {
  const [kata, workspace, engine] = [stagedKata(), scratch(files), namingEngine()];
  const practice = { workspace, catalog: [kata], katas: [kata], progress: openProgress(workspace) };
  const save = (names) =>
    write(workspace, { 'exercises/lamp/App.tsx': `export default () => '${names}';\n` });
  const grade = (names) => (save(names), gradeExercise(practice, kata, engine));
  const readme = () => readFileSync(path.join(workspace, 'exercises/lamp/README.md'), 'utf8');
  return { kata, engine, practice, save, grade, readme, stage: () => practice.progress.stage(kata) };
}

function startLoop({ kata, engine, practice }, session?) {
  const loop = new WatchLoop({ practice, engine, kata, session, standings: new Map() });
  const running = loop.run();
  onTestFinished(() => (loop.quit(), running));
  const screen = (rows = 24) => screenLines(loop.state, terminalStyle({}, {}), rows).lines.join('\n');
  const shows = (pattern) => vi.waitFor(() => expect(screen()).toMatch(pattern), { timeout: 30_000 });
  return { loop, screen, shows };
}

test('only opened checks run, an opened stage stays open, and a reset closes it', async () => {
  const { kata, engine, practice, grade, stage } = setUp();
  await grade('dims');
  expect([engine.ran.splice(0), stage()]).toEqual([['lights'], 1]);
  expect((await grade('lights')).result.status).toBe('failed');
  expect([engine.ran.splice(0), stage()]).toEqual([['lights', 'lights dims'], 2]);
  await grade('nothing');
  expect([engine.ran.splice(0), stage()]).toEqual([['lights dims'], 2]);
  expect((await grade('lights dims blinks shared')).result).toMatchObject({ status: 'passed', maxScore: 4 });
  resetKata(practice, kata);
  expect(stage()).toBe(1);
});

test('a fresh clone, and progress that knows no stages, get their stage in one grading', async () => {
  const { engine, practice, save, stage } = setUp();
  save('lights dims');
  for (const times of [1, 2]) {
    await refreshProgress(practice, engine, () => engine);
    await refreshProgress(practice, engine, () => engine);
    expect([engine.ran.length, stage()]).toEqual([times, 3]);
    practice.progress.update('lamp', { stage: undefined });
  }
});

test('the loop tells of a new stage with its rules, and lets a student read ahead', async () => {
  const made = setUp();
  made.save('nothing');
  const { loop, screen, shows } = startLoop(made);
  await shows(/Lamp, stage 1 of 3[^]*0 of 1 check/);
  await pressKey(loop, 'b');
  expect(screen()).toMatch(/It lights[^]*There are 3 stages[^]*The colour[^]*a read ahead/);
  expect(screen()).not.toContain('dimmer');
  await pressKey(loop, 'a');
  expect(screen()).toMatch(/dimmer[^]*It blinks/);
  made.save('lights');
  loop.regrade();
  await shows(/Stage 1 passed! Stage 2 of 3 is open[^]*2\. It dims/);
  expect(screen()).not.toMatch(/It lights|It blinks/);
});

test('the first start says how things work once, and never in place of a failure', async () => {
  const made = setUp();
  made.save('nothing');
  const first = startLoop(made);
  await first.shows(/^Welcome![^]*Saw +nothing/);
  expect(first.screen(14)).toMatch(/^Lamp[^]*Saw +nothing/);
  first.loop.quit();
  await startLoop(made).shows(/^Lamp[^]*Saw +nothing/);
});

test("a hint's link names the key that opens the lesson at its heading", async () => {
  const made = setUp();
  made.save('nothing');
  const { loop, screen, shows } = startLoop(made);
  await shows(/See "Why state\?" in LESSON\.md\.[^]*press t for the lesson/);
  await pressKey(loop, 't');
  expect(screen()).toMatch(/^Why state\?\n\nIt remembers/);
});

test("a pack's README grows as stages open, and a candidate cannot read ahead", async () => {
  const harness = [['exercises/lamp/README.md', BRIEF]];
  const files = fileMap(await workspaceFiles([stagedKata()], harness, { minutes: 5 }));
  const made = setUp({ ...PACK, 'exercises/lamp/README.md': files.get('exercises/lamp/README.md') });
  const { kata, practice, grade, readme } = made;
  expect(readme()).toMatch(/It lights\.\n\n_There are 3 stages\..*\n\n## Up to you/);
  expect(papersHtml(practice.workspace, false)(kata, 1)).toMatchObject({ ahead: '', lesson: '' });

  write(practice.workspace, { 'exercises/lamp/README.md': `${readme()}My note\n` });
  await grade('lights');
  expect(readme()).toMatch(/It dims\.\n\n_There are 3 stages[^]*The colour\.\n\nMy note\n$/);
  expect(readdirSync(path.join(practice.workspace, '.kata/backups/lamp'))).toHaveLength(1);

  const { loop, screen, shows } = startLoop(made, {
    statusLine: () => '',
    onGraded() {},
    partingWords: () => '',
  });
  await shows('stage 2 of 3');
  await pressKey(loop, 'a');
  expect(screen(80)).not.toMatch(/blink|t lesson/i);
  loop.quit();

  rmSync(path.join(practice.workspace, 'exercises/lamp/README.md'));
  resetKata(practice, kata);
  expect(readme()).toMatch(/It dims\.\n\n_There are 3 stages/);
});

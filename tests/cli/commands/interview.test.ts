import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { main } from '../../../src/cli/main.ts';
import { Results } from '../../../src/grading/results/schema.ts';
import { newHome, SOLVED, STALE } from '../../interview/sitting.ts';
import { scratch, write } from '../../scratch.ts';
import { privateKata } from '../../workspace/private-kata.ts';

/** Runs the command line in this process, as if from `cwd`. */
async function kata(cwd, ...args) {
  const lines = [];
  vi.spyOn(process, 'cwd').mockReturnValue(cwd);
  for (const method of ['log', 'error'])
    vi.spyOn(console, method).mockImplementation((line) => lines.push(line));
  onTestFinished(() => void vi.restoreAllMocks());
  await main(args);
  const status = process.exitCode ?? 0;
  process.exitCode = undefined;
  return { status, output: lines.join('\n') };
}

test('a pack goes from create to scorecard, on a new seed that --seed repeats', async () => {
  const home = scratch();
  const [trial, pack, out] = ['sam.v2', 'sent/sam-v2', 'out'].map((name) => path.join(home, name));
  const remembered = newHome();
  expect(
    await kata(home, 'interview', 'create', `${trial}/`, '--katas', 'toggle', '--minutes', '20'),
  ).toEqual({
    status: 0,
    output: expect.stringContaining(path.join(remembered, 'interviews')),
  });
  const sent = unzipSync(readFileSync(`${trial}.zip`));
  const entries = readdirSync(trial, { recursive: true, withFileTypes: true });
  expect(Object.keys(sent)).toHaveLength(entries.filter((entry) => entry.isFile()).length);
  write(path.dirname(pack), sent);
  const about = readFileSync(path.join(pack, 'kata-workspace.json'), 'utf8');
  write(pack, {
    'exercises/toggle/App.tsx': STALE,
    'kata-workspace.json': about.replace('"minutes": 20', '"minutes": 90'),
  });
  expect(await kata(pack, 'interview', 'hand-in')).toEqual({
    status: 0,
    output: expect.stringMatching(/^The clock was never started.*npm start/),
  });

  async function review(...more) {
    const run = await kata(
      home,
      'interview',
      'review',
      path.join(pack, 'hand-in.zip'),
      '--out',
      out,
      '--jobs',
      '1',
      ...more,
    );
    expect(run).toMatchObject({ status: 0 });
    return Results.parse(JSON.parse(readFileSync(path.join(out, 'results.json'), 'utf8')));
  }
  const first = await review();
  expect(first.seed).not.toBe(1);
  expect(first.submissions[0].katas[0].checks.filter(({ status }) => status === 'failed')).toMatchObject([
    { id: 'new-text' },
  ]);
  expect(JSON.stringify(first)).not.toContain('"replay"');
  expect(readFileSync(path.join(out, 'scorecard.html'), 'utf8')).toMatch(/step by step[^]*<iframe/);
  expect(await review('--seed', String(first.seed))).toEqual(first);
  for (const name of ['scorecard.html', 'scorecard.md']) {
    expect(readFileSync(path.join(out, name), 'utf8')).toMatch(
      new RegExp(`1 task in 20 minutes.*seed ${first.seed}[^]*allowed 90 minutes`),
    );
  }
});

test('a pack is made though its terms cannot be recorded, but never over an earlier zip', async () => {
  const home = scratch({ file: '', 'kim.zip': "Kim's hand-in" });
  newHome(path.join(home, 'file'));
  const create = (name) => kata(home, 'interview', 'create', path.join(home, name), '--katas', 'toggle');
  expect(await create('kim')).toEqual({ status: 2, output: expect.stringContaining('kim.zip') });
  expect(await create('lee')).toEqual({
    status: 0,
    output: expect.stringMatching(/could not be recorded[^]*--katas toggle --minutes 10/),
  });
  expect(readdirSync(home).sort()).toEqual(['file', 'kim.zip', 'lee', 'lee.zip']);
  expect(readFileSync(path.join(home, 'kim.zip'), 'utf8')).toBe("Kim's hand-in");
});

test("a live pack's sheet is in neither its folder nor its zip, and it is reviewed with no deadline", async () => {
  const home = scratch();
  const pack = path.join(home, 'lee');
  newHome();
  expect(
    await kata(home, 'interview', 'create', pack, '--katas', 'toggle', '--live', '--ai', 'allowed'),
  ).toMatchObject({ status: 0 });
  expect(readFileSync(`${pack}-interviewer.html`, 'utf8')).toContain('A good answer covers');
  const names = [
    ...Object.keys(unzipSync(readFileSync(`${pack}.zip`))),
    ...readdirSync(pack, { recursive: true }),
  ];
  expect(names.filter((name) => name.endsWith('.html'))).toEqual([]);
  expect(await kata(pack, 'interview', 'test')).toEqual({
    status: 0,
    output: expect.stringContaining('no tests yet'),
  });
  const { output } = await kata(
    home,
    'interview',
    'review',
    pack,
    '--out',
    path.join(home, 'out'),
    '--jobs',
    '1',
  );
  expect(output).toContain('AI assistants were allowed. The candidate handed in no notes');
  expect(output).not.toContain('Deadline');
});

test('several hand-ins get a scorecard each, and a page that compares them', async () => {
  const terms = '{"version":1,"katas":["toggle"],"interview":{"minutes":5}}';
  const home = scratch({
    'al/hand-in/kata-workspace.json': terms,
    'al/hand-in/exercises/toggle/App.tsx': STALE,
    'bo/kata-workspace.json': terms,
    'bo/exercises/toggle/App.tsx': SOLVED,
    'empty/notes.txt': '',
  });
  const [al, bo, empty, out] = ['al/hand-in', 'bo', 'empty', 'out'].map((name) => path.join(home, name));
  const review = (...args) => kata(home, 'interview', 'review', ...args, '--out', out, '--jobs', '1');

  expect(await review(al, bo, '--name', 'Al')).toEqual({
    status: 2,
    output: expect.stringContaining('one --name for each'),
  });
  expect(await review(al, empty)).toEqual({
    status: 2,
    output: expect.stringContaining(`${empty}: The hand-in does not say`),
  });
  expect(existsSync(out)).toBe(false);

  expect(await review(al, bo, bo)).toMatchObject({ status: 0 });
  const { submissions } = Results.parse(JSON.parse(readFileSync(path.join(out, 'results.json'), 'utf8')));
  expect(submissions.map(({ id, katas }) => `${id} ${katas[0].status}`)).toEqual([
    'al failed',
    'bo passed',
    'bo (2) passed',
  ]);
  expect(readFileSync(path.join(out, 'compare.html'), 'utf8')).toMatch(
    /al: The tasks and minutes are the hand/,
  );
  for (const folder of ['al', 'bo', 'bo-2']) {
    expect(readFileSync(path.join(out, 'compare.html'), 'utf8')).toContain(`href="${folder}/scorecard.html"`);
    expect(existsSync(path.join(out, folder, 'scorecard.html'))).toBe(true);
  }
});

test("a review never replaces another candidate's scorecard, an edited one or a class's results", async () => {
  const began = (at) => ({
    'kata-workspace.json': '{"version":1,"katas":["toggle"],"interview":{"minutes":5}}',
    'record/timeline.jsonl': `${JSON.stringify({ version: 1, type: 'start', at })}\n`,
    'exercises/toggle/App.tsx': SOLVED,
  });
  const [al, bo] = ['2026-01-05T09:00:00.000Z', '2026-01-06T09:00:00.000Z'].map((at) => scratch(began(at)));
  const home = scratch({ 'class/results.json': '{}', 'class/index.html': '' });
  const review = (pack, out) =>
    kata(
      home,
      'interview',
      'review',
      pack,
      '--name',
      'hand-in',
      '--out',
      path.join(home, out),
      '--jobs',
      '1',
    );
  const refusal = (words) => ({ status: 2, output: expect.stringContaining(words) });

  expect(await review(al, 'out')).toMatchObject({ status: 0 });
  expect(await review(bo, 'out')).toEqual(refusal('who began at 2026-01-05'));
  expect(await review(al, 'class')).toEqual(refusal('results.json'));
  write(home, { 'out/scorecard.md': 'My notes' });
  expect(await review(al, 'out')).toEqual(refusal('scorecard.md'));
  expect(readFileSync(path.join(home, 'out', 'scorecard.md'), 'utf8')).toBe('My notes');
});

test("a grader in the candidate's folder is never used, even from inside that folder", async () => {
  const { root } = privateKata({ 'grader.test.tsx': '' }).paths;
  write(root, { 'kata-workspace.json': '{"version":1,"katas":["in-house"],"interview":{"minutes":5}}' });
  const run = await kata(root, 'interview', 'review', root, '--out', path.join(root, 'out'));
  expect(run).toEqual({ status: 2, output: expect.stringContaining('"in-house", which is not here') });
});

test.each([
  [['interview', 'create', 'DIR'], /--katas LIST, or with --preset/],
  [['interview', 'create', 'DIR', '--katas', 'togle'], /Did you mean "toggle"/],
  [['init', 'DIR', '--katas', ''], /list of katas is empty/],
  [['interview', 'hand-in'], /not an interview pack/],
])('%j is refused, and writes nothing', async (args, message) => {
  const home = scratch();
  const dir = path.join(home, 'new');
  const run = await kata(home, ...args.map((arg) => (arg === 'DIR' ? dir : arg)));
  expect(run).toEqual({ status: 2, output: expect.stringMatching(message) });
  expect(existsSync(dir)).toBe(false);
});

import { randomUUID } from 'node:crypto';
import { readFileSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { loadCatalog, selectKatas } from '../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { toWork } from '../../src/grading/intake/to-work.ts';
import { saveMadePack } from '../../src/interview/pack/made-packs.ts';
import { openRecorder } from '../../src/interview/record/recorder.ts';
import { scratch, write } from '../scratch.ts';

export const catalog = loadCatalog(PACKAGE_ROOT);
export const [toggle] = selectKatas(catalog, ['toggle']);
export const START = Date.parse('2025-03-03T10:00:00Z');

export const STARTER = readFileSync(path.join(toggle.paths.starter, 'App.tsx'), 'utf8');
export const SOLVED = readFileSync(path.join(toggle.paths.solution, 'App.tsx'), 'utf8');
/** Passes the basic checks, but copies its prop into state. */
export const STALE = `import { useState } from 'react';
export default function App({ text }) {
  const [shown, setShown] = useState(false);
  const [copy] = useState(text);
  return <div><button onClick={() => setShown(!shown)}>Toggle</button>{shown && <p>{copy}</p>}</div>;
}
`;

export const filesOf = (texts) =>
  new Map(Object.entries(texts).map(([name, text]) => [name, Buffer.from(text)]));
export const workOf = (code, more = {}) => toWork(filesOf({ 'App.tsx': code, ...more }), toggle);

/** Gives the test an empty folder of what kata remembers. */
export function newHome(home = scratch()) {
  vi.stubEnv('KATA_HOME', home);
  onTestFinished(() => void vi.unstubAllEnvs());
  return home;
}

/** A made-up candidate's 30-minute pack of one kata, with a date that the test moves. */
export function sitting(toFake = ['Date']) {
  vi.useFakeTimers({ toFake, now: START });
  onTestFinished(() => void vi.useRealTimers());
  const id = randomUUID();
  newHome();
  saveMadePack(id, { name: 'made-up', katas: ['toggle'], minutes: 30 });
  const dir = scratch({
    'kata-workspace.json': JSON.stringify({ version: 1, katas: ['toggle'], interview: { minutes: 30, id } }),
    'exercises/toggle/App.tsx': STARTER,
  });
  const recorder = openRecorder(dir);
  const timeline = path.join(dir, 'record', 'timeline.jsonl');
  const at = (minute) => vi.setSystemTime(START + minute * 60_000);
  const edit = (code) => {
    write(dir, { 'exercises/toggle/App.tsx': code });
    utimesSync(path.join(dir, 'exercises/toggle/App.tsx'), new Date(), new Date());
  };
  return {
    id,
    dir,
    timeline,
    at,
    edit,
    start: () => recorder.mark('start'),
    events: () =>
      readFileSync(timeline, 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    save(minute, code, passed = 2) {
      at(minute);
      edit(code);
      recorder.save(toggle, workOf(code), passed);
    },
  };
}

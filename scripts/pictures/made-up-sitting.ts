import { randomUUID } from 'node:crypto';
import { mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { mock } from 'node:test';
import { type Kata, loadCatalog, selectKatas } from '../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { bugsOf } from '../../src/grading/hunt/bugs.ts';
import { plant, soundApp } from '../../src/grading/hunt/plant.ts';
import { wholeStarter } from '../../src/grading/intake/starter.ts';
import { toWork } from '../../src/grading/intake/to-work.ts';
import type { Files } from '../../src/grading/intake/work.ts';
import { drawnKatas } from '../../src/interview/pack/drawn-katas.ts';
import { saveMadePack } from '../../src/interview/pack/made-packs.ts';
import { LEFT_OUT_FILE } from '../../src/interview/papers/left-out.ts';
import { openRecorder } from '../../src/interview/record/recorder.ts';
import { jsonText } from '../../src/reports/json.ts';
import { WORKSPACE_FILE, WORKSPACE_VERSION } from '../../src/workspace/workspace-file.ts';
import { writeNewFolder } from '../../src/workspace/write-new-folder.ts';

const KATAS = ['fleet-bugs', 'fleet-review'];
const BUGS = ['search-text-stays', 'old-name-listed', 'both-switches-go-back'];
const REVIEW = {
  version: 1,
  verdict: 'request-changes',
  summary: 'Two things to mend first. The rest reads well.',
  comments: [
    {
      file: 'src/visits/VisitsPage.tsx',
      line: 31,
      code: '<VisitItem key={index} visit={visit} />',
      text: 'With an index for a key, cancelling a visit hands its state to the row below. Could this be the id?',
    },
    {
      file: 'src/visits/days.ts',
      line: 6,
      code: 'return DAY_FORMAT.format(new Date(day));',
      text: 'West of Greenwich, I think this shows yesterday.',
    },
  ],
};

/** Writes the pack of a made-up candidate, who mends two bugs of three and finds some of a pull request's faults. */
export function madeUpSitting(dir: string): void {
  const chosen = selectKatas(loadCatalog(PACKAGE_ROOT), KATAS);
  const [hunt, review] = drawnKatas(chosen, BUGS) as [Kata, Kata];
  const bugs = bugsOf(chosen[0]!);
  const appWith = (ids: string[]): Files =>
    plant(
      soundApp(chosen[0]!, bugs),
      bugs.filter(({ id }) => ids.includes(id)),
    );
  const passedAtFirst = hunt.checks.filter(({ guard, edge }) => guard && !edge).length;
  const start = Date.now() - 55 * 60_000;

  const recorder = openRecorder(dir);
  const at = (minute: number): void => mock.timers.setTime(start + minute * 60_000);
  function save(minute: number, kata: Kata, files: Files, passed: number): void {
    at(minute);
    for (const [name, bytes] of files) {
      const file = path.join(dir, 'exercises', kata.id, name);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, bytes);
      utimesSync(file, new Date(), new Date());
    }
    recorder.save(kata, toWork(files, kata), passed);
  }

  mock.timers.enable({ apis: ['Date'], now: start });
  try {
    const [id, terms] = [randomUUID(), { minutes: 60, ai: 'allowed', bugs: BUGS } as const];
    saveMadePack(id, { name: 'sam', katas: KATAS, ...terms });
    writeNewFolder(dir, [
      [WORKSPACE_FILE, jsonText({ version: WORKSPACE_VERSION, katas: KATAS, interview: { id, ...terms } })],
      [LEFT_OUT_FILE, '[]'],
    ]);
    recorder.mark('start');
    save(11, hunt, appWith(BUGS.slice(1)), passedAtFirst + 1);
    save(29, hunt, appWith(BUGS.slice(2)), passedAtFirst + 2);
    save(52, review, new Map([...wholeStarter(review), ['comments.json', Buffer.from(jsonText(REVIEW))]]), 1);
    at(54);
    recorder.mark('hand-in');
  } finally {
    mock.timers.reset();
  }
}

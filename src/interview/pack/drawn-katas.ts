import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onExit } from 'signal-exit';
import { removeTree } from '../../disk/files.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import type { CheckSpec } from '../../grading/catalog/manifest.ts';
import { briefOf, rulesIn } from '../../grading/catalog/rules.ts';
import { bugsOf, filesOf, type PlantedBug } from '../../grading/hunt/bugs.ts';
import { plant, soundApp } from '../../grading/hunt/plant.ts';
import { briefWithRules, checksForDraw } from '../../grading/hunt/with-draw.ts';
import { UsageError } from '../../text/usage-error.ts';
import { writeNewFolder } from '../../workspace/write-new-folder.ts';

const TEST_POINTS = 2;
const TEST_RULE =
  'Each fix has a regression test. A test of yours that fails with the bug and passes without it earns ' +
  'more points for each bug that you mend. It must pass on any right fix, so test what the page does. ' +
  'Put it beside the tests that are there, and run them with `npm test`. This rule is marked after you hand in.';

/** The katas of one pack: each hunt with the bugs of `ids` in it, and each kata on a hunt's app with the same. */
export function drawnKatas(katas: readonly Kata[], ids: readonly string[] = []): Kata[] {
  const hunts = new Map(katas.filter(({ draws }) => draws).map((kata) => [kata.id, drawnHunt(kata, ids)]));
  return katas.map((kata) => {
    const starter = hunts.get(kata.app ?? '')?.paths.starter;
    return hunts.get(kata.id) ?? (starter ? { ...kata, paths: { ...kata.paths, starter } } : kata);
  });
}

function drawnHunt(kata: Kata, ids: readonly string[]): Kata {
  const bugs = bugsOf(kata);
  const drawn = [...new Set(ids)].flatMap((id) => bugs.find((bug) => bug.id === id) ?? []);
  if (drawn.length !== kata.draws) {
    throw new UsageError(
      `A pack has ${kata.draws} bugs of "${kata.id}", and ${drawn.length} are known for this one. ` +
        'Review it where it was made, or give the --bugs that "kata interview create" printed.',
    );
  }
  const guarded = rulesIn(briefOf(kata))[drawn.length]?.text ?? 'Nothing else breaks.';
  const rules = [...drawn.map(({ report }) => report), guarded, TEST_RULE];
  const dir = mkdtempSync(path.join(tmpdir(), 'react-katas-draw-'));
  onExit(() => removeTree(dir));
  const paths = { ...kata.paths, starter: path.join(dir, 'starter'), brief: path.join(dir, 'README.md') };
  writeNewFolder(dir, [['README.md', briefWithRules(kata, briefOf(kata), rules)]]);
  writeNewFolder(paths.starter, [...plant(soundApp(kata, bugs), drawn)]);

  const checks = checksForDraw(kata.checks, drawn).map((check): CheckSpec => {
    const bug = drawn.find((one) => one.checks.includes(check.id));
    // A lab's failing test would name the file, and be a regression test to copy.
    if (bug) return { ...check, edge: kata.lab !== undefined, planted: plantedOf(bug) };
    return { ...check, edge: check.edge || (!kata.lab && bugs.some((one) => one.checks.includes(check.id))) };
  });
  const tested = drawn.map((bug, at): CheckSpec => ({
    id: `${bug.id}-tested`,
    rule: rules.length,
    title: `A regression test catches the bug of rule ${at + 1}`,
    points: TEST_POINTS,
    skill: 'Tests',
    needs: bug.checks,
    edge: true,
    hints: [],
    bug: bug.edits,
    ...(kata.lab && { test: { file: '', name: '', line: 1, isWritten: true } }),
  }));
  const asked = drawn.flatMap(({ question, goodAnswer = '', checks: after }) =>
    question
      ? [
          { question, goodAnswer, after },
          { question, goodAnswer, after: [] },
        ]
      : [],
  );
  return {
    ...kata,
    paths,
    rules: kata.lab ? rules : [],
    checks: [...checks, ...tested],
    followUps: [...asked, ...kata.followUps.filter(({ after }) => after.length === 0)],
  };
}

function plantedOf(bug: PlantedBug): CheckSpec['planted'] {
  return { title: bug.title, difficulty: bug.difficulty, files: filesOf(bug) };
}

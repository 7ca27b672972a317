import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { teachingFaults } from '../../../src/authoring/verify/teaching-faults.ts';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import { Manifest } from '../../../src/grading/catalog/manifest.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { BRIEF, MANIFEST, stagedKata } from '../../student/staged-kata.ts';

const brief = (text) => ({ 'exercises/lamp/README.md': text });

test('a brief that is saved on Windows agrees with its stages', () => {
  expect(teachingFaults(stagedKata(brief(`\uFEFF${BRIEF.replaceAll('\n', '\r\n')}`)))).toEqual([]);
});

test.each([
  [brief(BRIEF.replace('### Stage 3: Blink', '')), /lists 3 stages.* headings for 2/],
  [brief(BRIEF.replace('2: Dim', '2: Dark')), /"Stage 2: Dark" must be "Stage 2: Dim"/],
  [brief(BRIEF.replace('1. It lights.', '1. It lights.\n2. It hums.')), /Stage 1 has the rules \[1, 2\]/],
  [{ 'exercises/lamp/LESSON.md': '# Lamps\n\n## Watts\n' }, /#why-state, .* It has: #lamps, #watts/],
  [{ 'exercises/lamp/LESSON.md': '' }, /LESSON\.md, which is missing/],
])('fault %#', (files, message) => {
  expect(teachingFaults(stagedKata(files))).toEqual([expect.stringMatching(message)]);
});

test.each([
  [
    {
      stages: [
        [1, 2],
        [2, 3],
      ],
    },
    /each rule once, in order/,
  ],
  [{ stages: [[2], [1, 3]] }, /each rule once, in order/],
  [{ stages: [[1], [2]] }, /rule 3, which is in no stage/],
  [{ stages: [[1], [2, 3]], needs: ['shared'] }, /cannot need "shared" of stage 2/],
])('kata.json refuses %j', ({ stages, needs = [] }, message) => {
  const checks = MANIFEST.checks.map((check) => (check.id === 'lights' ? { ...check, needs } : check));
  const { error } = Manifest.safeParse({
    ...MANIFEST,
    checks,
    stages: stages.map((rules) => ({ title: 'A', rules })),
  });
  expect(error.issues[0].message).toMatch(message);
});

test('each shipped kata but the interview tasks has a lesson, and its links and stages hold', () => {
  const katas = loadCatalog(PACKAGE_ROOT);
  const untaught = katas.filter(({ track, paths }) => track !== 'codebase' && !existsSync(paths.lesson));
  expect(untaught.map(({ id }) => id)).toEqual([]);
  expect(katas.flatMap(teachingFaults)).toEqual([]);
});

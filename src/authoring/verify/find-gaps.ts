import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { briefOf, ruleLabel, ruleTexts } from '../../grading/catalog/rules.ts';
import type { GraderFault } from './fault.ts';
import type { Samples } from './read-samples.ts';

const LEAST_RIGHT_SAMPLES = 4;
const LEAST_OTHER_VERSIONS = 2;

/** What a kata lacks, as far as can be told without grading. `right` has a group of names for each distinct sample. */
export function findGaps(kata: Kata, samples: Samples, right: readonly string[][]): GraderFault[] {
  // A lab is proven by its solution and its starter: its tests are the school's own.
  if (kata.lab) return [];
  return [
    ...briefGaps(kata),
    ...ruleGaps(kata, samples),
    ...checkGaps(kata),
    ...versionGaps(kata),
    ...rightSampleGaps(kata, right),
  ].map((message) => ({ message, isGap: true }));
}

function* briefGaps(kata: Kata): Generator<string> {
  const file = `exercises/${kata.id}/README.md`;
  if (briefOf(kata).trim() === '') yield `The brief is missing. Write it in ${file}.`;
  else if (ruleTexts(kata).length === 0)
    yield `The brief has no rules. Write them in ${file}, as a numbered list under "## Rules".`;
}

function* ruleGaps(kata: Kata, { wrong, faults }: Samples): Generator<string> {
  const { id, checks } = kata;
  for (const [index, text] of ruleTexts(kata).entries()) {
    const rule = `Rule ${index + 1} (${ruleLabel(text)})`;
    const ids = checks.filter((check) => check.rule === index + 1).map((check) => check.id);
    if (ids.length === 0) yield `${rule} has no check. Add one in graders/${id}/.`;
    // A sample that could not be made may be the missing one, and is reported already.
    else if (faults.length === 0 && !wrong.some(({ fails }) => ids.includes(fails))) {
      yield `${rule} has no wrong sample. Add one to solutions/${id}/samples/wrong.yaml that fails ${ids.join(' or ')}.`;
    }
  }
}

function* checkGaps({ id, checks }: Kata): Generator<string> {
  if (checks.length === 0)
    yield `There are no checks. List the first in graders/${id}/kata.json, and write it in grader.test.tsx beside that.`;
  for (const check of checks.filter(({ hints }) => hints.length === 0)) {
    yield `Check "${check.id}" has no hints. Add them in graders/${id}/kata.json.`;
  }
}

function* versionGaps(kata: Kata): Generator<string> {
  const { id, testing, checks } = kata;
  if (!testing) return;
  const folder = path.join(kata.paths.grader, 'versions');
  if (!existsSync(folder) || readdirSync(folder).length < LEAST_OTHER_VERSIONS) {
    yield `Add ${LEAST_OTHER_VERSIONS} more right versions of ${testing.subject}, with other markup, to graders/${id}/versions/.`;
  }
  if (checks.every(({ bug }) => bug))
    yield `Add a check with no "bug" to graders/${id}/kata.json: it tells why a suite fails on right work.`;
}

function* rightSampleGaps({ id }: Kata, right: readonly string[][]): Generator<string> {
  if (right.length >= LEAST_RIGHT_SAMPLES) return;
  const twins = right
    .filter((names) => names.length > 1)
    .map((names) => ` "${names.join('" and "')}" count as one: they differ at most in comments and spacing.`);
  yield `A kata needs ${LEAST_RIGHT_SAMPLES} right samples, and this has ${right.length}.${twins.join('')} Add a folder for each to solutions/${id}/samples/right/.`;
}

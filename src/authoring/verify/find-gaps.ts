import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { edgeNeeds } from '../../grading/catalog/edge-checks.ts';
import { workHash } from '../../grading/intake/work-hash.ts';
import type { GraderFault } from './fault.ts';
import type { Samples } from './read-samples.ts';

const LEAST_RIGHT_SAMPLES = 4;
const LEAST_OTHER_VERSIONS = 2;

/** What a kata lacks, as far as can be told without grading. */
export function findGaps(kata: Kata, samples: Samples): GraderFault[] {
  // A lab is proven by its solution and its starter: its tests are the school's own.
  const gaps = kata.lab
    ? []
    : [
        ...briefGaps(kata),
        ...versionGaps(kata),
        ...ruleGaps(kata, samples),
        ...rightSampleGaps(kata, samples),
      ];
  return [...edgeNeeds(kata), ...gaps].map((message) => ({ message }));
}

function* briefGaps({ id, paths, checks, rules }: Kata): Generator<string> {
  const brief = existsSync(paths.brief) ? readFileSync(paths.brief, 'utf8') : '';
  const numbered = /^#+ Rules\b([^]*?)(?=^#|$(?![^]))/m.exec(brief)?.[1]?.match(/^\d+\. /gm)?.length ?? 0;
  if (numbered > 0 && numbered !== rules.length) {
    yield `The brief numbers ${numbered} rules, and graders/${id}/kata.json lists ${rules.length}. Make them agree.`;
  }
  if (brief.trim() === '') {
    yield `The brief is missing. Write it in exercises/${id}/README.md.`;
  }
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

function* ruleGaps({ id, rules, checks }: Kata, { wrong, faults }: Samples): Generator<string> {
  for (const [index, text] of rules.entries()) {
    const rule = `Rule ${index + 1} (${text})`;
    const ids = checks.filter((check) => check.rule === index + 1).map((check) => check.id);
    if (ids.length === 0) yield `${rule} has no check. Add one in graders/${id}/.`;
    // A sample that could not be made may be the missing one, and is reported already.
    else if (faults.length === 0 && !wrong.some(({ fails }) => ids.includes(fails))) {
      yield `${rule} has no wrong sample. Add one to solutions/${id}/samples/wrong.yaml that fails ${ids.join(' or ')}.`;
    }
  }
}

function* rightSampleGaps({ id }: Kata, { right }: Samples): Generator<string> {
  if (right.size < LEAST_RIGHT_SAMPLES) {
    yield `A kata needs ${LEAST_RIGHT_SAMPLES} right samples, and this has ${right.size}. Add folders to solutions/${id}/samples/right/.`;
  }
  const seen = new Map<string, string>();
  for (const [name, work] of right) {
    if ('refusal' in work) continue;
    const twin = seen.get(workHash(work));
    if (twin) yield `Right sample "${name}" is a copy of "${twin}". Write it another way.`;
    else seen.set(workHash(work), name);
  }
}

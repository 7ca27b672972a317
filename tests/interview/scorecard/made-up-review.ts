import { kataResult } from '../../../src/grading/results/kata-result.ts';
import { STALE, START, toggle, workOf } from '../sitting.ts';

/** A result in which the checks named in `failing` fail, each having seen the text given. */
export function resultWith(kata, failing) {
  const checks = kata.checks.map(({ id, rule, title, points }) => ({
    id,
    rule,
    title,
    points,
    status: id in failing ? 'failed' : 'passed',
    failure: id in failing ? { steps: [], expected: 'the new text', saw: failing[id] } : undefined,
  }));
  return kataResult(kata, checks);
}

/** A made-up candidate who was late, and still fails one edge check. `text` stands wherever their words can. */
export function madeUpReview(text = 'Made Up') {
  const saves = [
    [0, 0],
    [4, 1],
    [12, 2],
    [33, 2],
  ].map(([minute, passed]) => ({
    elapsed: minute * 60_000,
    passed,
    untouched: minute === 0,
    files: [['App.tsx', String(minute)]],
  }));
  const work = workOf(`${STALE}// ${text}\n`);
  work.files.set(`${text.replaceAll('/', '')}.css`, Buffer.from('p {}\n'));
  return {
    candidate: text,
    seed: 4242,
    reviewedAt: START + 3_600_000,
    minutes: 30,
    sources: { tasks: 'record', minutes: 'record' },
    made: { name: text, madeAt: '2025-03-01T09:00:00Z' },
    timeline: { startedAt: START, saves, handedIn: 34 * 60_000 },
    tasks: [
      {
        kata: toggle,
        work,
        saves,
        atDeadline: resultWith(toggle, { keyboard: text, 'new-text': text }),
        atHandIn: resultWith(toggle, { 'new-text': text }),
        replay: {
          total: 3,
          saves: [
            {
              number: 1,
              elapsed: 240_000,
              work: workOf(STALE),
              result: resultWith(toggle, { keyboard: text, 'new-text': text }),
            },
            { number: 2, elapsed: 720_000, fault: text },
            { number: 3, elapsed: 1_980_000, work, result: resultWith(toggle, { 'new-text': text }) },
          ],
        },
      },
    ],
    papers: { papers: [], others: [], leftOut: [] },
    leads: [],
    cautions: [text],
  };
}

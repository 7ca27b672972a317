import { loadCatalog } from '../../src/grading/catalog/catalog.ts';
import { kataResult } from '../../src/grading/results/kata-result.ts';
import { DEFAULT_LIMITS } from '../../src/grading/results/limits.ts';
import { scratch } from '../scratch.ts';

export const BRIEF = `# Lamp

Build a lamp.

## Rules

### Stage 1: Light

1. It lights.

### Stage 2: Dim

A dimmer is wanted.

2. It dims.

### Stage 3: Blink

3. It blinks.

## Up to you

- The colour.
`;

export const LESSON = `# Lamps\n\n${'Some words.\n\n'.repeat(20)}## Why \`state\`?\n\nIt remembers.\n\n${'More words.\n\n'.repeat(20)}`;

const check = (id, rule, hints = []) => ({ id, rule, title: `Check ${id}`, points: 1, hints });

export const MANIFEST = {
  version: 1,
  id: 'lamp',
  title: 'Lamp',
  track: 'ours',
  order: 1,
  level: 'junior',
  minutes: 5,
  stages: ['Light', 'Dim', 'Blink'].map((title, index) => ({ title, rules: [index + 1] })),
  checks: [
    check('shared', 0),
    check('lights', 1, ['See [Why state?](LESSON.md#why-state).']),
    check('dims', 2),
    check('blinks', 3),
  ],
};

/** A made-up kata in three stages, in a folder of its own. */
export function stagedKata(files = {}) {
  const root = scratch({
    'graders/lamp/kata.json': JSON.stringify(MANIFEST),
    'graders/lamp/starter/App.tsx': 'export default () => null;\n',
    'exercises/lamp/README.md': BRIEF,
    'exercises/lamp/LESSON.md': LESSON,
    ...files,
  });
  return loadCatalog(root).find(({ id }) => id === 'lamp');
}

/** Passes the checks that the work's text names. `ran` has the checks of each job. */
export function namingEngine() {
  const ran = [];
  async function grade({ kata, work }) {
    ran.push(kata.checks.map(({ id }) => id).join(' '));
    const text = Buffer.from(work.files.get(work.entry)).toString();
    const ended = ({ id, rule, title, points, hints }) => ({
      id,
      rule,
      title,
      points,
      status: 'passed',
      ...(!text.includes(id) && {
        status: 'failed',
        failure: { steps: [], expected: `that it ${id}`, saw: 'nothing', hint: hints[0] },
      }),
    });
    return kataResult(kata, kata.checks.map(ended));
  }
  return { ran, grade, limits: DEFAULT_LIMITS, advise: async (_job, result) => result };
}

import type { CheckResult, KataResult, Results, SubmissionResult } from '../../src/grading/results/schema.ts';

export const LOCATION = {
  file: 'App.tsx',
  line: 2,
  column: 9,
  frame: '  1 | function App() {\n> 2 |   items.map(show);\n    |         ^',
};

export function passed(id = 'adds', more: Partial<CheckResult> = {}): CheckResult {
  return { id, rule: 1, title: `It ${id}`, status: 'passed', points: 2, ...more };
}

export function failed(id = 'deletes', more: Partial<CheckResult> = {}): CheckResult {
  const failure = {
    steps: ['added "plums"', 'ticked "rice"', 'deleted "plums"'],
    expected: '"rice" ticked',
    saw: '"rice" not ticked',
    cause: 'The list uses the index as its key.',
    hint: 'What does React use to tell list items apart?',
  };
  const message = 'Expected "rice" ticked, but saw "rice" not ticked.';
  return { id, rule: 5, title: `It ${id}`, status: 'failed', points: 3, message, failure, ...more };
}

export function skipped(id = 'sorts'): CheckResult {
  return {
    id,
    rule: 0,
    title: `It ${id}`,
    status: 'skipped',
    points: 1,
    message: 'Waits for "It deletes".',
    waitsFor: '"It deletes"',
  };
}

export function kata(id: string, checks: CheckResult[], more: Partial<KataResult> = {}): KataResult {
  const points = (list: CheckResult[]) => list.reduce((sum, check) => sum + check.points, 0);
  const won = checks.filter(({ status }) => status === 'passed');
  const status = won.length === checks.length ? 'passed' : 'failed';
  return { id, title: `The ${id}`, status, score: points(won), maxScore: points(checks), checks, ...more };
}

export function stopped(id: string, status: KataResult['status'], message: string): KataResult {
  const checks = ['adds', 'deletes', 'sorts'].map((name) => ({
    ...skipped(name),
    points: 2,
    message: 'Not run.',
  }));
  return kata(id, checks, { status, message, ...(status === 'invalid' && { location: LOCATION }) });
}

export const passing = (id = 'toggle') => kata(id, [passed(), passed('deletes'), passed('sorts')]);
export const failing = (id = 'list') => kata(id, [passed(), failed(), skipped()]);

export function resultsOf(...submissions: SubmissionResult[]): Results {
  return { schemaVersion: 1, seed: 1, submissions };
}

export const alone = (...katas: KataResult[]) => resultsOf({ id: 'ada', katas });

/** One student, with `text` in every place that a student or an LMS can fill. */
export function saying(text: string): SubmissionResult {
  const location = { file: text, line: 1, column: 1, frame: text };
  const failure = { steps: [text], expected: text, saw: text, cause: text, hint: text, location };
  return {
    id: text,
    student: { name: text, email: text, username: text, idNumber: text, canvasId: text, section: text },
    katas: [
      kata(
        'list',
        [passed('adds', { console: [text] }), failed('deletes', { failure, message: text, console: [text] })],
        {
          notes: [text],
          advice: [text],
        },
      ),
      { ...stopped('toggle', 'invalid', text), location },
    ],
  };
}

/** One student's files, by kata and name. */
export function sourcesOf(katas: Record<string, Record<string, string>>) {
  const bytes = (files: Record<string, string>) =>
    new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]));
  return new Map(Object.entries(katas).map(([id, files]) => [id, bytes(files)]));
}

/** A failure after `count` presses. Each frame says `<id> frame <n>`, and has its button far down the page. */
export function replayed(id: string, { count = 2, body = '', css = '' } = {}): CheckResult {
  const presses = Array.from({ length: count }, (_, n) => `pressed "Go ${n + 1}"`);
  const page = (n: number, mark: string) =>
    `<body><p style="margin-bottom: 900px">${id} frame ${n}</p><button ${mark}>Go</button>${body}</body>`;
  const frames = [
    ...presses.map((_, n) => ({ step: n + 1, html: page(n + 1, 'data-kata-used=""') })),
    { html: page(count + 1, '') },
  ];
  const steps = ['opened the page', ...presses];
  return failed(id, { failure: { steps, expected: 'more', saw: id, replay: { css, frames } } });
}

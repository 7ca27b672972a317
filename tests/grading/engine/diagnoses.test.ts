import { afterAll, expect, test } from 'vitest';
import { readSamples } from '../../../src/authoring/verify/read-samples.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { loadCatalog, selectKatas } from '../../../src/grading/catalog/catalog.ts';
import { workOf } from '../bundle/work-of.ts';
import { toggle as kata } from '../intake/hand-ins.ts';

const engine = await createEngine({ jobs: 1 });
afterAll(() => engine.close());

/** A toggle whose second line is `top` and whose third is `jsx`. */
const toggle = ({ top = '', press = '() => set(!on)', jsx = '{on && text}', names = 'useState' }) =>
  workOf(`import { ${names} } from 'react'; export default function App({ text }: { text: string }) { const [on, set] = useState(false);
    ${top}
    return <div><button onClick={${press}}>{on ? 'Hide' : 'Show'}</button>${jsx}</div>; }`);

test.each([
  [{ press: 'set(!on)' }, /called while rendering/, 3],
  [{ top: 'useEffect(() => {});' }, /import \{ useEffect \} from 'react'/, 2],
  [
    { top: 'useeffect(() => {});', names: 'useState, useeffect' },
    /no export named useeffect\. Did you mean useEffect/,
    2,
  ],
  [{ jsx: '{{ text }}' }, /whole object/, 3],
  [{ jsx: '<App text="" />' }, /renders itself/, 3],
  [{ top: 'if (on) useState(0);' }, /only on some renders/, 2],
  [
    { top: 'const { a } = useContext(createContext());', names: 'useState, useContext, createContext' },
    /no provider/,
    2,
  ],
  [{ press: '() => { try { sett(!on); } catch {} }' }, /sett is not defined, and a catch/, 3],
  [{ jsx: '<p style={{ opacity: on ? 1 : 0 }}>{text}</p>' }, /only by its opacity/, undefined],
  [
    { jsx: "<p style={{ height: on ? 'auto' : 0, overflow: 'hidden' }}>{text}</p>" },
    /only by its height/,
    undefined,
  ],
  [{ jsx: "{on && 'my words'}" }, /value of the text prop/, undefined],
  [
    { top: 'const [copy] = useState(text);', jsx: '{on && copy}' },
    /an earlier value of the text prop/,
    undefined,
  ],
  [{ jsx: '{on && text}<button>Reset</button>' }, /Take the others off/, undefined],
  [{ press: '() => [].at(0).focus()' }, /null or undefined/, 3],
  [{ press: '() => JSON.parse(text)' }, /not JSON/, 3],
  [
    { press: '() => set((was) => (box.on = !box.on))', top: 'const [box] = useState({ on: false });' },
    /impure/,
    undefined,
  ],
])('%j is told its cause, in place of a hint', async (mistake, cause, line) => {
  const { checks } = await engine.grade({ kata, work: toggle(mistake), seed: 1, bail: true });
  const { failure } = checks.find(({ status }) => status === 'failed');
  expect(failure.cause).toMatch(cause);
  expect([failure.location?.line, failure.hint]).toEqual([line, undefined]);
  expect(failure.saw).not.toContain('import_');
});

test.each([
  ['multi-page-app', 'hash-router', /A HashRouter does not use/],
  ['multi-page-app', 'address-never-changes', /A MemoryRouter does not use/],
  ['bank-account', 'reducer-not-exported', /Put "export"/],
])('the near miss in %s, %s, is named', async (id, sample, cause) => {
  const [kata] = selectKatas(loadCatalog(), [id]);
  const { work } = (await readSamples(kata, engine.limits)).wrong.find(({ name }) => name === sample);
  const { checks } = await engine.grade({ kata, work, seed: 1, bail: true });
  expect(checks.find(({ status }) => status === 'failed').failure.cause).toMatch(cause);
});

test('the StrictMode check waits for a check that fails without it, and the first check to try changes nothing', async () => {
  const job = { kata, work: toggle({ press: '() => set(true)' }), seed: 1 };
  const partials = [];
  const result = await engine.grade({ ...job, first: 'flips', onPartial: (one) => partials.push(one) });
  expect(result.checks.find(({ id }) => id === 'strict-mode').status).toBe('skipped');
  expect(partials[0].checks.filter(({ status }) => status !== 'skipped')).toMatchObject([
    { id: 'flips', status: 'failed' },
  ]);
  expect(await engine.grade(job)).toEqual(result);
});

test('type errors and lint findings follow a pass, and change no mark', async () => {
  const job = { kata, work: toggle({ top: 'if (text !== undefined) useState<string>(false);' }), seed: 1 };
  const result = await engine.grade(job);
  expect(await engine.advise(job, result)).toEqual({
    ...result,
    status: 'passed',
    advice: [
      expect.stringMatching(/line 2: A hook is called inside/),
      expect.stringMatching(/line 2: TypeScript says/),
    ],
  });
});

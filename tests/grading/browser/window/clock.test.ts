import { expect, test } from 'vitest';
import { spy } from '../../../../src/grading/kit/index.ts';
import { app, PASSED, tryCheck } from '../../kit/try-check.ts';

test('a debounce is waited out, except at once', async () => {
  const source = app(`const [n, setN] = useState(0);
    return <button onClick={() => setTimeout(() => setN((old) => old + 1), 1000)}>{n}</button>`);
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open();
    await page.press(page.get('button'));
    await page.atOnce(() => page.press(page.get('button')));
    expect([page.text(), page.runningTimers]).toEqual(['1', 1]);
    await page.settle();
    expect([page.text(), page.runningTimers]).toEqual(['2', 0]);
  });
  expect(outcome).toEqual(PASSED);
});

test('an exact wait renders after every timer', async () => {
  const source = app(`const [n, setN] = useState(0);
    useEffect(() => { const id = setTimeout(() => setN(n + 1), 100); return () => clearTimeout(id); }, [n]);
    return n`);
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open({ atOnce: true });
    await page.wait(9980);
    expect(page.text()).toBe('100');
  });
  expect(outcome).toEqual(PASSED);
});

test('StrictMode runs effects twice', async () => {
  const onMount = spy();
  const source = app('useEffect(() => { props.onMount(); }, []); return null');
  await tryCheck(
    source,
    async ({ open }) => {
      await open({ props: { onMount } });
    },
    true,
  );
  expect(onMount.calls).toHaveLength(2);
});

test('what is on the page for only one commit is seen', async () => {
  const seen: string[] = [];
  const source = app(
    "const [on, set] = useState(true); useLayoutEffect(() => set(false), []); return on ? 'secret' : 'safe'",
  );
  await tryCheck(source, async ({ open }) => {
    await open({ onRender: (page) => seen.push(page.text()) });
  });
  expect(seen).toContain('secret');
});

test.each([
  [
    'an effect that never rests',
    'const [n, set] = useState(0); useEffect(() => set(n + 1)); return n',
    /again and again|Maximum update/,
  ],
  [
    'a throw in a timer',
    "useEffect(() => void setTimeout(() => { throw new Error('late') }, 900)); return null",
    /late/,
  ],
  ['a rejection', "useEffect(() => void Promise.reject(new Error('lost')), []); return null", /lost/],
])('%s fails the check', async (_, body, saw) => {
  const outcome = await tryCheck(app(body), async ({ open }) => {
    await open();
  });
  expect(outcome).toMatchObject({ status: 'failed', saw: expect.stringMatching(saw) });
});

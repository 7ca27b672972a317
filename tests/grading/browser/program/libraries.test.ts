import { expect, test } from 'vitest';
import { app, PASSED, tryCheck } from '../../kit/try-check.ts';

test.each(['zod', 'zod/v3', 'zod/mini'])('a form and its schema from %s are seen to run', async (zod) => {
  const source = app(
    `const { register } = useForm({ mode: 'onChange', resolver: zodResolver(z.object({ word: z.string() })) });
    return <input {...register('word')} />`,
    `import * as z from '${zod}'; import { useForm } from 'react-hook-form'; import { zodResolver } from '@hookform/resolvers/zod';`,
  );
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open();
    await page.fill(page.get('textbox'), 'plum');
    expect(page.libraries.formValues()).toEqual([{ word: 'plum' }]);
    expect(page.libraries.zodParsed).toContainEqual({ word: 'plum' });
  });
  expect(outcome).toEqual(PASSED);
});

test('a persisted store is new in each page, and kept over a reload', async () => {
  const source = app(
    'const { n, add } = useCount(); return <button onClick={add}>{n}</button>',
    `import { create } from 'zustand'; import { persist } from 'zustand/middleware';
    const useCount = create(persist((set) => ({ n: 0, add: () => set((s) => ({ n: s.n + 1 })) }), { name: 'n' }));`,
  );
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open();
    await page.press(page.get('button'));
    await page.reload();
    expect(page.libraries.storeStates().at(-1)).toMatchObject({ n: 1 });
    expect((await open()).text()).toBe('0');
  });
  expect(outcome).toEqual(PASSED);
});

test('lazy components and use() suspend and resolve', async () => {
  const files = {
    'App.tsx': app(
      'return <Suspense fallback="wait"><Part /></Suspense>',
      "const Part = lazy(() => import('./part'));",
    ),
    'Part.jsx': `import { use } from 'react'; const late = new Promise((done) => setTimeout(done, 500, 'here'));
      export default () => use(late);`,
  };
  const outcome = await tryCheck(files, async ({ open }) => {
    const page = await open({ atOnce: true });
    expect(page.text()).toBe('wait');
    await page.settle();
    expect(page.text()).toBe('here');
  });
  expect(outcome).toEqual(PASSED);
});

import { expect, test } from 'vitest';
import { bundleWork } from '../../../src/grading/bundle/bundle-work.ts';
import { BUILDER, workOf } from './work-of.ts';

const DEEP = '['.repeat(2000);

test.each([
  ['deep.ts', DEEP],
  ['deep.json', DEEP],
  ['deep.css', DEEP],
  ['deep.scss', DEEP],
  ['deep.svg', `<svg>${'<g>'.repeat(2000)}`],
  ['deep.js', `import.meta.glob('./${'{a,'.repeat(9000)}${'}'.repeat(9000)}')`],
])('%s stops a build only when it is imported', async (file, text) => {
  const build = (app) => bundleWork(workOf({ 'App.tsx': app, [file]: text }), BUILDER);
  expect(await build(`import './${file}';`)).toMatchObject({
    status: 'aborted',
    reason: 'over-limit',
    message: expect.stringContaining(file),
  });
  expect(await build('export default 42;')).toMatchObject({ code: expect.stringContaining('42') });
});

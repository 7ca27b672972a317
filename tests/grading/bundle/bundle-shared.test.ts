import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Basis } from '../../../src/grading/bundle/basis.ts';

/** As a new process would, which knows only what is on disk. */
async function bundleAnew(specifier, basis) {
  vi.resetModules();
  const { bundleShared } = await import('../../../src/grading/bundle/packages/bundle-shared.ts');
  return (await bundleShared([specifier], basis))[specifier];
}

test('a shared bundle is kept only while the files that it was made from are the same', async () => {
  const file = await bundleAnew('clsx/lite');
  const text = readFileSync(file, 'utf8');
  writeFileSync(file, `${text}// kept`);
  expect(readFileSync(await bundleAnew('clsx/lite'), 'utf8')).toBe(`${text}// kept`);
  writeFileSync(file, text.replace(/"digest":"\w+"/, '"digest":"of other files"'));
  expect(readFileSync(await bundleAnew('clsx/lite'), 'utf8')).toBe(text);
});

test('a refusal for want of an optional peer is not to be saved', async () => {
  const basis = new Basis();
  await expect(bundleAnew('@hookform/resolvers/superstruct', basis)).rejects.toThrow('cannot be imported');
  expect(basis.isRepeatable).toBe(false);
});

import { expect, test, vi, onTestFinished } from 'vitest';
import { scaffoldKata } from '../../../src/authoring/new/scaffold-kata.ts';
import { verifyOnSave } from '../../../src/cli/commands/verify-on-save.ts';
import { loadCatalog, selectKatas } from '../../../src/grading/catalog/catalog.ts';
import { UsageError } from '../../../src/text/usage-error.ts';
import { scratch, write } from '../../scratch.ts';

test('a save in any folder of a kata verifies that kata again, also after a mistake', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const workspace = scratch();
  for (const id of ['one', 'two']) scaffoldKata(workspace, id, 'custom', { blank: true });
  const verify = vi.fn(() => {
    throw new UsageError('Half-written');
  });
  const watching = verifyOnSave(selectKatas(loadCatalog(workspace), ['custom']), verify);
  const verified = (...ids) =>
    vi.waitFor(() => expect(new Set(verify.mock.calls.flat(2))).toEqual(new Set(ids)), 10_000);
  await verified('one', 'two');
  expect(log).toHaveBeenCalledWith('Half-written');

  for (const file of ['exercises/two/README.md', 'graders/two/kata.json', 'solutions/two/App.tsx']) {
    verify.mockClear();
    write(workspace, { [file]: 'new' });
    await vi.waitFor(() => expect(verify).toHaveBeenLastCalledWith(['two']), 10_000);
  }

  verify.mockRejectedValue(new Error('A bug'));
  write(workspace, { 'solutions/one/App.tsx': 'new' });
  await expect(watching).rejects.toThrow('A bug');
});

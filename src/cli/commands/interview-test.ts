import { findWorkspace } from '../../grading/catalog/roots.ts';
import { hasTests, runOwnTests } from '../../interview/own-tests.ts';
import { packKatas } from '../../interview/pack-katas.ts';
import { recordAll } from '../../interview/record/record-all.ts';
import { openRecorder } from '../../interview/record/recorder.ts';
import { inert } from '../../text/inert.ts';

/** `args` are the ids of tasks, and Vitest's filters and flags. */
export async function testOwn(args: string[], workspace: string = findWorkspace()): Promise<void> {
  const all = packKatas(workspace, 'npm test');
  const named = all.filter(({ id }) => args.includes(id));
  const katas = named.length > 0 ? named : all;
  // A record that cannot be written is reported by the loop and the hand-in, and must not stop the tests.
  if (openRecorder(workspace).startedAt() !== undefined) await recordAll(workspace, all).catch(() => {});
  for (const { id } of katas.filter(({ lab }) => lab)) {
    console.log(inert(`${id} has its own test runner. Run "npm install" and "npm test" in exercises/${id}.`));
  }
  const plain = katas.filter(({ lab }) => !lab);
  const tested = plain.filter((kata) => hasTests(workspace, kata));
  if (tested.length > 0)
    return runOwnTests(
      workspace,
      tested,
      args.filter((arg) => !named.some(({ id }) => id === arg)),
    );
  if (plain.length === 0) return;
  console.log(
    inert(`You have written no tests yet. Put one in a task's folder, such as exercises/${plain[0]!.id}/App.test.tsx.
It will run in Vitest, with jsdom and Testing Library. To run the interview's own checks: npm start`),
  );
}

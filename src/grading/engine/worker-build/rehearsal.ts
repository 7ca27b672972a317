import { buildProgram } from '../../bundle/build-program.ts';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';
import { NO_PROJECT } from '../../intake/project/project.ts';
import type { Question } from '../protocol.ts';

const APP = `export default () => (
  <form style={{ color: 'red' }} onSubmit={(event) => event.preventDefault()}>
    <h1>Title</h1><ul><li><a href="/">Link</a></li></ul>
    <p><label>Word <input /></label><textarea /><button>Go</button></p>
  </form>
);`;

const GRADER = `require('react-katas/kit').check('rehearsal', async ({ open, random }) => {
  const page = await open();
  await page.type(page.get('textbox', 'word'), random.word());
  await page.press(page.only('button'));
  await page.key('Tab');
  page.expectShown('title');
});`;

/** A check that touches what most checks do, so that the code cache holds those functions compiled. */
export async function rehearsal(): Promise<Question> {
  const files = new Map([['App.tsx', Buffer.from(APP)]]);
  const built = await buildProgram(
    { files, entry: 'App.tsx', project: NO_PROJECT, untouched: false, notes: [] },
    {
      workspace: PACKAGE_ROOT,
      runStyleTool: () => Promise.reject(new Error('The rehearsal has no styles.')),
    },
  );
  if ('status' in built) throw new Error(built.message);
  const start = { grader: GRADER, program: built.source, outputKb: 0, replays: false };
  return { start, check: 'rehearsal', seed: '' };
}

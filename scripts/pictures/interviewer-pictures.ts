import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Camera } from './camera.ts';
import { madeUpSitting } from './made-up-sitting.ts';
import { runKata, whilePreviewing } from './run-kata.ts';

/** A made-up candidate's scorecard, and their review of a pull request. */
export async function interviewerPictures(take: Camera, dir: string): Promise<void> {
  const pack = path.join(dir, 'sam');
  madeUpSitting(pack);
  const flags = ['--name', 'Sam Sample', '--seed', '2', '--saves', '0'];
  await runKata(dir, ['interview', 'review', 'sam', '--out', 'scorecard', ...flags]);
  await take('scorecard', { width: 1000, height: 760 }, (page) =>
    page.goto(pathToFileURL(path.join(dir, 'scorecard', 'scorecard.html')).href),
  );

  await whilePreviewing(pack, 'fleet-review', (url) =>
    take('pull-request', { width: 1340, height: 720 }, async (page) => {
      await page.goto(url);
      await page
        .getByLabel(/^Your comment on src\/visits\/VisitsPage/)
        .evaluate((comment) => comment.scrollIntoView({ block: 'center' }));
    }),
  );
}

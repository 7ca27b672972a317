import { readFileSync } from 'node:fs';
import path from 'node:path';
import { markdownTokens } from '../../src/grading/catalog/headings.ts';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { loadCatalog, selectKatas } from '../../src/grading/catalog/catalog.ts';
import { copyOf } from '../../src/workspace/file-set.ts';
import { writeNewFolder } from '../../src/workspace/write-new-folder.ts';
import type { Camera } from './camera.ts';
import { whileKataShows, whilePreviewing } from './run-kata.ts';
import { screenHtml } from './screen-html.ts';

/** The watch loop and the preview, on the first try that the student's guide makes. */
export async function studentPictures(take: Camera, dir: string): Promise<void> {
  const guide = markdownTokens(readFileSync(path.join(PACKAGE_ROOT, 'docs', 'guides', 'student.md'), 'utf8'));
  writeNewFolder(dir, [
    ...selectKatas(loadCatalog(PACKAGE_ROOT), ['core']).flatMap(({ id, paths }) =>
      copyOf(paths.starter, `exercises/${id}`),
    ),
    ['exercises/toggle/App.tsx', guide.find(({ info }) => info === 'tsx')!.content],
  ]);

  await whileKataShows(dir, ['toggle'], /judged in[^]*plain variable[^]*q quit/, async (_, terminal) => {
    const { markup, ...size } = screenHtml(terminal);
    await take('watch-loop', size, (page) => page.setContent(markup));
  });

  await whilePreviewing(dir, 'toggle', (url) =>
    take('preview', { width: 1200, height: 680 }, async (page) => {
      await page.goto(url);
      await page.getByRole('button', { name: 'Got it' }).click();
      await page.frameLocator('iframe[title="Your app"]').getByRole('button').waitFor();
      await page.getByText(/judged in/i).waitFor();
      await page
        .getByText(/plain variable/)
        .first()
        .waitFor();
    }),
  );
}

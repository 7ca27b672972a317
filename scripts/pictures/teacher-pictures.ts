import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { copyOf } from '../../src/workspace/file-set.ts';
import { writeNewFolder } from '../../src/workspace/write-new-folder.ts';
import type { Camera } from './camera.ts';
import { runKata } from './run-kata.ts';

/** The class page and a feedback page, for week 1 of the made-up course. */
export async function teacherPictures(take: Camera, dir: string): Promise<void> {
  // Whoever followed the guide in this clone has left marks and comments there.
  const course = copyOf(path.join(PACKAGE_ROOT, 'examples', 'course'), 'course');
  writeNewFolder(
    dir,
    course.filter(([name]) => !name.endsWith('.json')),
  );
  const flags = ['--course', 'course/course.yaml', '--assignment', 'Week 1', '--seed', '2'];
  await runKata(dir, ['cohort', 'course/week-1', ...flags, '--out', 'marks']);

  const address = (name: string): string => pathToFileURL(path.join(dir, 'marks', name)).href;
  await take('class-page', { width: 1000, height: 690 }, (page) => page.goto(address('index.html')));
  await take('feedback', { width: 1000, height: 700 }, (page) =>
    page.goto(address('feedback/samplebo.html')),
  );
}

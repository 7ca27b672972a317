import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Results } from '../../grading/results/schema.ts';
import { submissionPieces } from '../../reports/markdown.ts';
import { fileNames } from './file-names.ts';

/** Tells our files from a teacher's own in the same folder. It is a link definition, which renders as nothing. */
const STAMP =
  '[//]: # (Written by react-katas. The next run replaces this file unless you delete this line.)\n\n';

/** Writes a Markdown file per student, from that student's results alone, in place of an earlier run's. */
export async function writeFeedback(folder: string, { submissions }: Results): Promise<void> {
  await mkdir(folder, { recursive: true });
  const teachersOwn: string[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (!/\.md$/i.test(entry.name)) continue;
    const file = path.join(folder, entry.name);
    if (entry.isFile() && (await readFile(file, 'utf8')).startsWith(STAMP.trim())) await rm(file);
    else teachersOwn.push(entry.name.slice(0, -'.md'.length));
  }
  const names = fileNames(
    submissions.map(({ id }) => id),
    teachersOwn,
  );
  for (const [index, submission] of submissions.entries()) {
    await writeFile(path.join(folder, `${names[index]}.md`), STAMP + submissionPieces(submission).join(''));
  }
}

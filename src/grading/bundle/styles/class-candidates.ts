import { posix } from 'node:path';
import { isScript, isWork } from '../../intake/file-names.ts';
import { textAt } from '../../intake/project/paths.ts';
import type { ReadyWork } from '../../intake/work.ts';
import type { ToolInput } from './style-job.ts';

/** What may be a class name in each of the work's files, by Tailwind's own scanner. It is given text, never a path. */
export async function classCandidates({ files, project }: ReadyWork): Promise<ToolInput['candidates']> {
  const { Scanner } = await import('@tailwindcss/oxide');
  return [...files.keys()]
    .filter((file) => isWork(file) && (isScript(file) || /\.(html|json)$/i.test(file)))
    .map((file) => [
      posix.relative(`/${project.root}`, `/${file}`),
      new Scanner({}).scanFiles([{ content: textAt(files, file), extension: 'jsx' }]),
    ]);
}

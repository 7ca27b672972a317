import { openMarking } from '../../classroom/marking/open-marking.ts';
import { serveMarking } from '../../classroom/marking/serve-marking.ts';
import { classLines } from '../../classroom/output/class-lines.ts';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { terminalStyle } from '../../reports/terminal/style.ts';
import { openInBrowser, untilStopped } from './serving.ts';

export interface MarkFlags {
  course?: string;
  port?: number;
  open: boolean;
}

export async function mark(dir: string, flags: MarkFlags): Promise<void> {
  const stopped = untilStopped();
  const session = await openMarking(dir, flags.course, loadCatalog());
  const server = await serveMarking(session, flags.port);
  console.log(
    `Marking: ${server.url}\nEach change is saved at once. Press Finish there, or Ctrl-C here, to stop.`,
  );
  if (flags.open) await openInBrowser(server.url);
  await Promise.race([stopped, server.finished]);
  await server.close();
  const { results, lines } = await session.close();
  console.log(['', ...classLines(results, terminalStyle(process.stdout)), '', ...lines].join('\n'));
}

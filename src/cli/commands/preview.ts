import { createEngine } from '../../grading/engine/create-engine.ts';
import { openSession } from '../../interview/session.ts';
import { startPreview } from '../../student/preview/start-preview.ts';
import { openPractice } from '../../student/progress/open-practice.ts';
import { pickKata } from '../../student/progress/pick-kata.ts';
import { sayGettingReady } from '../../student/watch/terminal.ts';
import { inert } from '../../text/inert.ts';
import { type EngineFlags, engineOptions } from './engine-options.ts';
import { fetchLabs } from './fetch-labs.ts';
import { openInBrowser, untilStopped } from './serving.ts';

export interface PreviewFlags extends EngineFlags {
  port?: number;
  open: boolean;
  poll?: boolean;
}

export async function preview(name: string | undefined, flags: PreviewFlags): Promise<void> {
  const practice = openPractice();
  const { workspace, katas } = practice;
  const kata = pickKata(practice, name, { keepSolved: true });
  const session = openSession(workspace);
  const stopped = untilStopped();

  sayGettingReady();
  await fetchLabs(katas);
  const engine = await createEngine(engineOptions(flags));
  try {
    const running = await startPreview({
      workspace,
      kata,
      katas,
      engine,
      session,
      port: flags.port,
      poll: flags.poll,
    });
    session?.start();
    console.log(`${inert(kata.title)}: ${running.url}`);
    if (session) console.log(`${session.statusLine()}\n${session.notice}`);
    console.log(`Edit and save the files in exercises/${kata.id}/. Press Ctrl-C to stop.`);
    if (flags.open) await openInBrowser(running.url);
    await stopped;
    await running.close();
    if (session) console.log(session.partingWords());
  } finally {
    await engine.close();
  }
}

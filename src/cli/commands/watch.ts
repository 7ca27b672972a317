import { findWorkspace } from '../../grading/catalog/roots.ts';
import { createEngine } from '../../grading/engine/create-engine.ts';
import { openPractice } from '../../student/progress/open-practice.ts';
import { pickKata } from '../../student/progress/pick-kata.ts';
import { refreshProgress } from '../../student/progress/refresh-progress.ts';
import { hasTerminal, sayGettingReady } from '../../student/watch/terminal.ts';
import { type EngineFlags, engineOptions } from './engine-options.ts';
import { fetchLabs } from './fetch-labs.ts';

export interface WatchFlags extends EngineFlags {
  poll?: boolean;
}

export async function watch(name: string | undefined, flags: WatchFlags): Promise<void> {
  let warn = (message: string): void => console.error(message);
  let message: string | undefined;
  if (hasTerminal()) warn = (text) => (message = text);
  const practice = openPractice(findWorkspace(), (text) => warn(text));
  // A wrong name should not wait for the engine.
  pickKata(practice, name);
  sayGettingReady();
  await fetchLabs(practice.katas);
  const settings = engineOptions(flags);
  const engine = await createEngine(settings);
  try {
    // Imported while the first worker starts.
    const { openSession } = await import('../../interview/session.ts');
    const session = openSession(practice.workspace);
    session?.start();
    const slow = hasTerminal() ? setTimeout(() => console.log('Checking your saved work…'), 300) : undefined;
    const standings = await refreshProgress(practice, settings, () => engine).finally(() =>
      clearTimeout(slow),
    );
    const options = { practice, engine, session, standings, kata: pickKata(practice, name) };
    if (!hasTerminal())
      return await (await import('../../student/watch/print-status.ts')).printStatus(options);
    const { WatchLoop } = await import('../../student/watch/watch-loop.ts');
    const loop = new WatchLoop({ ...options, poll: flags.poll, message });
    warn = (text) => (loop.state.message = text);
    await loop.run();
  } finally {
    await engine.close();
  }
}

import type { Command } from 'commander';
import { type EngineFlags, engineOptions } from '../commands/engine-options.ts';
import { withEngineFlags } from './options.ts';

export function addWarmCommand(program: Command): void {
  const command = program
    .command('warm')
    .description(
      "fetch every package and build the grader's bundles, for an install that is offline or read-only when it grades",
    );
  withEngineFlags(command).action(async (flags: EngineFlags) => {
    const { createEngine } = await import('../../grading/engine/create-engine.ts');
    // Starting an engine builds its worker, for these limits.
    const engine = await createEngine(engineOptions(flags));
    try {
      await (await import('../../grading/bundle/warm.ts')).warmBundles();
      await (await import('../../grading/engine/chromium/kit-page.ts')).kitFile();
      await (await import('../../grading/engine/test-marks/warm-tests.ts')).warmTests(engine);
    } finally {
      await engine.close();
    }
    console.log('The bundles are built.');
  });
}

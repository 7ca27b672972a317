import { mkdirSync, mkdtempSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Argument, Command } from 'commander';
import { removeTree } from '../../src/disk/files.ts';
import { wholeNumber } from '../../src/cli/declarations/options.ts';
import { loadCatalog, selectKatas } from '../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { createEngine } from '../../src/grading/engine/create-engine.ts';
import { MEASURES } from './measures.ts';

/** Times kata beside Vitest and Jest, on the same tests. docs/speed.md gives the method. */
export async function bench(args: string[]): Promise<void> {
  const command = new Command('npm run bench --')
    .addArgument(
      new Argument('[measures...]', 'what to measure (default: all)').choices(Object.keys(MEASURES)),
    )
    .option(
      '--students <n>',
      'the size of the class; scale also grades ten times as many',
      wholeNumber(1),
      20,
    )
    .option('--kata <id>', 'the kata for cold and watch', 'shopping-list')
    .parse(args, { from: 'user' });
  const { students, kata } = command.opts<{ students: number; kata: string }>();
  const catalog = loadCatalog(PACKAGE_ROOT);
  const setting = { katas: selectKatas(catalog, ['core']), kata: selectKatas(catalog, [kata])[0]!, students };

  const engine = await createEngine();
  await engine.close();
  console.log(
    `${os.availableParallelism()} cores (${os.cpus()[0]?.model}), ${os.type()}, Node ${process.version}`,
  );
  console.log(`Containment: ${engine.layers.join(', ')}`);

  // Inside the checkout, since Vitest watches and resolves only there.
  const parent = path.join(PACKAGE_ROOT, '.kata');
  mkdirSync(parent, { recursive: true });
  const scratch = mkdtempSync(path.join(parent, 'bench-'));
  try {
    for (const name of command.args.length > 0 ? command.args : Object.keys(MEASURES)) {
      for await (const line of MEASURES[name]!({ ...setting, dir: path.join(scratch, name) }))
        console.log(line);
    }
  } finally {
    removeTree(scratch);
  }
}

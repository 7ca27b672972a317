import { installOnDemand } from '../../grading/bundle/packages/install-on-demand.ts';
import { everyOnDemand, lacking } from '../../grading/bundle/packages/installed.ts';
import { OPTIONAL_PACKAGES, providerOf } from '../../grading/bundle/packages/on-demand.ts';
import { labStack } from '../../grading/bundle/stack/lab-stack.ts';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';

export async function install(asked: readonly string[], { all }: { all?: boolean }): Promise<void> {
  const names = asked.map(onOurList);
  if (!all && names.length === 0) {
    const absent = lacking(everyOnDemand());
    if (absent.length === 0) return console.log('Every package of our list is installed.');
    throw new UsageError(
      `Name a package, or give --all. Not installed yet: ${absent.join(', ')}.\nFor example: ${kataCommand('install axios')}`,
    );
  }
  await fetchPackages(all ? 'all' : names);
  for (const kata of all ? loadCatalog().filter(({ lab }) => lab) : [])
    await labStack(kata).catch((error: Error) => Promise.reject(new UsageError(error.message)));
  console.log(all ? 'Every package is installed.' : `Installed: ${names.join(', ')}.`);
}

/** It speaks on stderr, since the command that follows may print JSON. */
export function fetchPackages(names: readonly string[] | 'all'): Promise<void> {
  return installOnDemand(names === 'all' ? everyOnDemand() : names, console.error);
}

function onOurList(name: string): string {
  const known = OPTIONAL_PACKAGES.includes(name) ? name : providerOf(name);
  if (known) return known;
  throw new UsageError(
    `"${name}" is not a package of our list.${didYouMean(name, OPTIONAL_PACKAGES)} Give a name with no version, or add any other package with "npm install".`,
  );
}

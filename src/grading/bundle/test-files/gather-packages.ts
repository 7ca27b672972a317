import { NODE_PACKAGES } from '../../test-runner/tool-names.ts';
import type { Link, TestProgram } from '../../test-runner/types.ts';
import { packagePathOf } from '../packages/allowed.ts';
import type { LabPackages } from '../stack/lab-packages.ts';
import { packagePart } from '../stack/package-part.ts';
import { Stalled } from '../stalled.ts';

/** Each package that these links lead to, and those that they import in turn. */
export async function gatherPackages(
  links: Iterable<Link>,
  packages: LabPackages,
): Promise<TestProgram['packages']> {
  const gathered: TestProgram['packages'] = {};
  const queue = new Set(links);
  for (const link of queue) {
    const standIn =
      link.startsWith('tool:node:') && NODE_PACKAGES[link.slice('tool:node:'.length).split('/')[0]!];
    if (standIn) queue.add(`package:${standIn}`);
    if (link.startsWith('tool:node:fs')) queue.add('tool:node:path');
    if (!link.startsWith('package:')) continue;
    const specifier = link.slice('package:'.length);
    const { name, subpath } = packagePathOf(specifier)!;
    const installed = packages.take(name);
    if (!installed) {
      gathered[specifier] = `not-installed:${specifier}`;
      continue;
    }
    try {
      const { file, entry, links: further, inputs } = await packagePart(installed, subpath, packages);
      gathered[specifier] = { file, entry };
      packages.use.packages.basis.add({ inputs, isRepeatable: true });
      for (const one of further) queue.add(one);
    } catch (error) {
      const [problem] = (error as { errors?: { text: string }[] }).errors ?? [];
      if (error instanceof Stalled || !problem) throw error;
      gathered[specifier] = problem.text.startsWith(`Could not resolve "${installed.installedAs}`)
        ? `fault:"${specifier}" cannot be imported: ${name} ${installed.version} has no such part. Check the import against the package's docs.`
        : `unsupported:"${specifier}", which does not build for a page (${problem.text}),`;
    }
  }
  return gathered;
}

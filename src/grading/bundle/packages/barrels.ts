// A barrel is a package's entry that only passes on its parts. esbuild reads every part before it drops the unused
// ones, which for Lucide's icons takes longer than all of a kata's checks.
import { readFileSync } from 'node:fs';
import type { PluginBuild } from 'esbuild';
import { isScript } from '../../intake/file-names.ts';
import { textAt } from '../../intake/project/paths.ts';
import type { Files } from '../../intake/work.ts';

const BARREL = /[\\/](lucide-react|radix-ui)[\\/]dist[\\/](esm[\\/]lucide-react|index)\.m?js$/;

/** Has the build read a barrel as `narrowBarrel` left it. */
export function loadNarrowBarrels(build: PluginBuild): void {
  build.onLoad({ filter: BARREL, namespace: 'file' }, ({ pluginData }) =>
    typeof pluginData === 'string' ? { contents: pluginData, loader: 'js' } : undefined,
  );
}

/** Cuts a barrel down to the names that the work imports. Nothing where it may need more. */
export function narrowBarrel(
  file: string,
  specifier: string,
  files: Files,
): { suffix: string; pluginData: string } | undefined {
  const wanted = BARREL.test(file) ? namesImported(specifier, files) : undefined;
  if (!wanted) return undefined;
  const offered = exportsOf(readFileSync(file, 'utf8'));
  const lines = Array.from(wanted, (name) => offered.get(name));
  // The suffix keeps it apart from the whole barrel, which another package may import.
  return lines.includes(undefined) ? undefined : { suffix: '?narrow', pluginData: lines.join('\n') };
}

/** Nothing if the package is named anywhere but in `import { … } from` or `export { … } from`. */
function namesImported(specifier: string, files: Files): Set<string> | undefined {
  const names = new Set<string>();
  for (const file of [...files.keys()].filter(isScript)) {
    const parts = textAt(files, file).split(specifier);
    for (const before of parts.slice(0, -1)) {
      const [, isType, list] =
        /\b(?:import|export)\s*(type\s*)?\{([\w\s,$]*)\}\s*from\s*['"]$/.exec(before.slice(-4000)) ?? [];
      if (list === undefined) return undefined;
      for (const item of isType ? [] : list.split(',')) {
        const [name = ''] = item.trim().split(/\s+/);
        if (name !== '' && name !== 'type') names.add(name);
      }
    }
  }
  return names.size > 0 ? names : undefined;
}

/** For each name, a statement that exports it alone. */
function exportsOf(barrel: string): Map<string, string> {
  const offered = new Map<string, string>();
  const listed = new Set(/^export \{\n([^}]*)\};/m.exec(barrel)?.[1]?.split(/[\s,]+/));
  for (const [, name, from] of barrel.matchAll(/^import \* as (\w+) from (.*);$/gm))
    if (listed.has(name!)) offered.set(name!, `export * as ${name} from ${from};`);
  for (const [, list, from] of barrel.matchAll(/^export \{ (.*) \} from (.*);$/gm))
    for (const item of list!.split(', '))
      offered.set(item.split(' ').at(-1)!, `export { ${item} } from ${from};`);
  return offered;
}

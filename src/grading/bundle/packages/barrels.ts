// A barrel is a package's entry that only passes on its parts. esbuild reads every part before it drops the unused
// ones, which for Lucide's icons takes longer than all of a kata's checks.
import { readFileSync } from 'node:fs';
import type { PluginBuild } from 'esbuild';
import { isScript } from '../../intake/file-names.ts';
import { textAt } from '../../intake/project/paths.ts';
import type { Files } from '../../intake/work.ts';

const BARREL = /[\\/](lucide-react|radix-ui)[\\/]dist[\\/](esm[\\/]lucide-react|index)\.m?js$/;

/** Marks a barrel as the work imports it, apart from the whole one that another package may import. */
export function barrelSuffix(file: string, specifier: string): string | undefined {
  return BARREL.test(file) ? `?${encodeURIComponent(specifier)}` : undefined;
}

/** Cuts each marked barrel down to the names that the work imports, unless it may need more. */
export function narrowBarrels(build: PluginBuild, files: Files): void {
  build.onLoad({ filter: BARREL, namespace: 'file' }, ({ path, suffix }) => {
    const wanted = suffix && namesImported(decodeURIComponent(suffix.slice(1)), files);
    if (!wanted) return undefined;
    const offered = exportsOf(readFileSync(path, 'utf8'));
    const lines = Array.from(wanted, (name) => offered.get(name));
    return lines.includes(undefined) ? undefined : { contents: lines.join('\n'), loader: 'js' };
  });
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

import type { Files } from '../work.ts';
import { at, type Data, fieldsOf, readJson, stringAt } from './config-data.ts';
import { asFolder, folderAt, inFolder, textAt } from './paths.ts';
import type { Alias } from './project.ts';

/** The aliases of a Vite or CRACO config, then those of each tsconfig or jsconfig beside it. */
export function readAliases(files: Files, root: string, bundlerAliases: Data): Alias[] {
  const pairs = Array.isArray(bundlerAliases)
    ? bundlerAliases.map((one) => [at(one, 'find'), at(one, 'replacement')] as const)
    : [...fieldsOf(bundlerAliases)];
  const configs = [...files.keys()].filter(
    (path) => folderAt(path) === root && /^[tj]sconfig.*\.json$/i.test(path.slice(root.length)),
  );
  return [
    ...pairs.flatMap(([from, to]): Alias[] => {
      if (typeof from !== 'string' || typeof to !== 'string') return [];
      const target = inFolder(root, to);
      return [
        { from, exact: true, to: [target] },
        { from: asFolder(from), exact: false, to: [asFolder(target)] },
      ];
    }),
    ...configs.flatMap((file) => compilerAliases(root, readJson(textAt(files, file), file))),
  ];
}

function compilerAliases(root: string, config: Data): Alias[] {
  const baseUrl = stringAt(config, 'compilerOptions', 'baseUrl');
  const base = asFolder(inFolder(root, baseUrl ?? ''));
  const paths = Array.from(fieldsOf(at(config, 'compilerOptions', 'paths')), ([pattern, targets]): Alias => {
    const to = [targets].flat().filter((target) => typeof target === 'string');
    return {
      from: pattern.split('*')[0]!,
      exact: !pattern.includes('*'),
      to: to.map((target) => inFolder(base, target.split('*')[0]!)),
    };
  });
  // TypeScript takes the longest pattern that fits.
  paths.sort((a, b) => b.from.length - a.from.length);
  return baseUrl === undefined ? paths : [...paths, { from: '', exact: false, to: [base] }];
}

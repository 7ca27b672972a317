import { posix } from 'node:path';
import type { Node } from '@babel/types';
import { isEntry, isScript, namesKata } from '../file-names.ts';
import type { Files } from '../work.ts';
import { componentUses, type ComponentUse } from './component-uses.ts';
import { textAt } from './paths.ts';
import type { Mount } from './project.ts';
import { type ImportRoots, resolveImport } from './resolve-import.ts';
import { nodesOf, nodesUnder, specifierOf } from './syntax.ts';

interface Candidate extends ComponentUse {
  /** The script that uses the component, and the one that defines it. */
  user: string;
  source: string;
}

/** What stands around or beside an app, by the names that people give it. */
const SURROUNDINGS =
  /(provider|context|boundary|wrapper|layout|toaster|toasts?|styles?|header|footer|nav|navbar|sidebar|scrolltotop|loader|loading|spinner|fallback|notfound|error(page)?|devtools)$/i;
const MOST_FILES = 40;

/** The component of the student's that `main` mounts, and the file that it comes from. */
export function findMounted(
  files: Files,
  layout: ImportRoots,
  main: string,
  kataId: string,
): { mount: Mount; entry: string } | undefined {
  const names = [...files.keys()];
  const scripts = new Set([main]);
  const levels: Candidate[][] = [];
  for (const user of scripts) {
    if (levels.length === MOST_FILES) break;
    const text = textAt(files, user);
    const nodes = nodesOf(user, text);
    const sources = new Map<string, string>();
    for (const [name, specifier] of bindingsIn(nodes)) {
      const source = specifier === undefined ? user : resolveImport(names, layout, user, specifier);
      if (source === undefined || !isScript(source)) continue;
      sources.set(name, source);
      // A leftover import leads nowhere.
      if (name === '' || isMentionedTwice(nodes, name)) scripts.add(source);
    }
    const level = componentUses(nodes, text).flatMap((use) => {
      const source = sources.get(use.name.split('.')[0]!);
      return source === undefined ? [] : { ...use, user, source };
    });
    levels.push(level);
    if (level.some(isApp)) break;
  }

  const merit = (one: Candidate): number =>
    16 * Number(!one.hasChildren) +
    8 * Number(!SURROUNDINGS.test(one.name)) +
    4 * Number(namesKata(one.name, kataId)) +
    2 * Number(one.hasProps) +
    Number(one.source !== one.user);
  const nearest = levels.find((level) => level.length > 0) ?? [];
  const best = levels.flat().find(isApp) ?? nearest.toSorted((a, b) => merit(b) - merit(a))[0];
  return best && { mount: { file: best.user, name: best.name }, entry: best.source };
}

function isApp({ name, user, source }: Candidate): boolean {
  if (name === 'App') return true;
  const isAppFile = isEntry(source) || posix.basename(posix.dirname(source)) === 'App';
  return isAppFile && source !== user && !SURROUNDINGS.test(name) && /(^|\/)(app|index)\.\w+$/i.test(source);
}

/** Each name that a script declares, with the import that it comes from. An import that binds none has ''. */
function bindingsIn(nodes: readonly Node[]): [name: string, specifier: string | undefined][] {
  return nodes.flatMap((node): [string, string | undefined][] => {
    if (node.type === 'ImportDeclaration' && node.specifiers.length > 0) {
      return node.specifiers.map(({ local }) => [local.name, node.source.value]);
    }
    if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') {
      return node.id ? [[node.id.name, undefined]] : [];
    }
    if (node.type === 'VariableDeclarator' && node.init) {
      // `lazy(() => import('./App'))`, `require('./App')`, `await import('./App')`
      const inside = node.init.type.endsWith('FunctionExpression') ? [] : nodesUnder(node.init);
      const specifier = inside.map(specifierOf).find((one) => one !== undefined);
      return nodesUnder(node.id).flatMap((id) => (id.type === 'Identifier' ? [[id.name, specifier]] : []));
    }
    const specifier = specifierOf(node);
    return specifier === undefined ? [] : [['', specifier]];
  });
}

function isMentionedTwice(nodes: readonly Node[], name: string): boolean {
  const mentions = nodes.filter(
    (node) => node.type.endsWith('Identifier') && 'name' in node && node.name === name,
  );
  return new Set(mentions.map(({ start }) => start)).size > 1;
}

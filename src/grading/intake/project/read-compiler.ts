import { at, type Data, fieldsOf } from './config-data.ts';
import { COMPILER_MODES, type CompilerMode, type Project } from './project.ts';

const REACT = '@vitejs/plugin-react';
const COMPILER = /^((babel-plugin-)?react-compiler|@vitejs\/plugin-react#reactCompilerPreset)$/;
const PACKAGES = ['babel-plugin-react-compiler', 'oxc-transform-react'];
/** `target` only names where the cache comes from, and ours is in React. */
const UNDERSTOOD = ['compilationMode', 'target', 'logDiagnostics', 'logger'];
/** A config can name one list many times over. */
const MOST_PLUGINS = 100;

/** Each with its imports, and undefined where the project has no such file. */
interface Configs {
  vite: Data;
  craco: Data;
  babel: Data;
}

type Plugin = [name: string, options: Data];

/** How a project's settings turn React Compiler on, and what of that is ignored, each as a phrase. */
export function readCompiler(
  configs: Configs,
  pins: Project['pins'],
): { mode: CompilerMode | undefined; ignored: string[] } {
  const plugins = pluginsInUse(configs, pins).filter(([, options]) => options !== false);
  const compiler = plugins.find(([name]) => COMPILER.test(name));
  const ignored = plugins
    .filter(([name]) => !COMPILER.test(name) && !name.startsWith('@babel/preset-'))
    .map(([name]) => `"${name.slice(0, 100)}" in Babel's settings`);
  if (!compiler) {
    if (PACKAGES.some((name) => pins.has(name)))
      ignored.push('React Compiler, which package.json names, but no setting that can be read turns on');
    return { mode: undefined, ignored };
  }
  const [, options] = compiler;
  const mode = COMPILER_MODES.find((one) => one === at(options, 'compilationMode'));
  const isUnderstood = (key: string): boolean =>
    key === 'compilationMode' ? !!mode : UNDERSTOOD.includes(key);
  const unknown = [...fieldsOf(options).keys()].filter((key) => !isUnderstood(key));
  if (unknown.length > 0) ignored.push(`${unknown.join(', ')} in React Compiler's options`);
  return { mode: mode ?? 'infer', ignored };
}

/** What the project's own bundler would have Babel run. */
function pluginsInUse({ vite, craco, babel }: Configs, pins: Project['pins']): Plugin[] {
  const ofBabel = (settings: Data, readsFile: boolean): Plugin[] => [
    ...listedIn(settings),
    ...(readsFile || at(settings, 'babelrc') || at(settings, 'configFile') ? listedIn(babel) : []),
  ];
  if (vite === undefined && !pins.has('vite')) return ofBabel(at(craco, 'babel'), !pins.has('react-scripts'));

  // Version 6 of the plugin has `compiler` in place of `babel`.
  const major = pins.get(REACT);
  return pluginsIn(at(vite, 'plugins')).flatMap(([name, options]): Plugin[] => {
    if (name === '@rolldown/plugin-babel') return ofBabel(options, false);
    if (name === 'vite-plugin-babel') {
      const settings = at(options, 'babelConfig');
      return ofBabel(settings, at(settings, 'configFile') !== false);
    }
    if (name !== REACT) return [];
    const compiler = at(options, 'compiler');
    if (compiler && (major ?? 6) >= 6) return [['react-compiler', compiler]];
    return (major ?? 5) <= 5 ? ofBabel(at(options, 'babel'), false) : [];
  });
}

function listedIn(babel: Data): Plugin[] {
  return [babel, at(babel, 'env', 'development')].flatMap((part) =>
    ['plugins', 'presets'].flatMap((key) => pluginsIn(at(part, key))),
  );
}

/** A list holds names, pairs of a name and its options, and further lists. */
function pluginsIn(list: Data): Plugin[] {
  const all = (Array.isArray(list) ? list : []).flatMap((item): Plugin[] => {
    const [name, options] = Array.isArray(item) ? item : [item];
    return typeof name === 'string' ? [[name, options]] : pluginsIn(item);
  });
  return all.slice(0, MOST_PLUGINS);
}

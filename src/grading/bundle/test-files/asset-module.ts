import { posix } from 'node:path';
import type { TestSettings } from '../../test-runner/types.ts';
import { isSheet } from '../modules/load-file.ts';
import { type Compiled, moduleOf } from './compile-module.ts';

const quoted = (text: string): string => JSON.stringify(text);

/** What a test gets for a file that is no script: as Create React App's Jest gives it, or as Vitest does. */
export function assetModule(file: string, text: string, { runner, css }: TestSettings): Compiled {
  if (file.endsWith('.snap')) return moduleOf(text);
  if (/\.json$/i.test(file)) return moduleOf(`module.exports = JSON.parse(${quoted(text)});`);
  if (isSheet(file) && /\.module\.\w+$/i.test(file)) {
    return moduleOf(`const names = new Proxy({}, { get: (_, name) => (typeof name === 'string' ? name : undefined) });
      module.exports = { __esModule: true, default: names };`);
  }
  if (isSheet(file)) {
    const apply = `document.head.appendChild(document.createElement('style')).textContent = ${quoted(text)};`;
    return moduleOf(css && /\.css$/i.test(file) ? apply : '');
  }
  const address = quoted(runner === 'jest' ? posix.basename(file) : `/${file}`);
  if (!/\.svg$/i.test(file)) return moduleOf(`module.exports = ${address};`);
  const component = `(props) => require('react').createElement('svg', props, ${address})`;
  return {
    ...moduleOf(`module.exports = { __esModule: true, default: ${address}, ReactComponent: ${component} };`),
    imports: ['react'],
  };
}

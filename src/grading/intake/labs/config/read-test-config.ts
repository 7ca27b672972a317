import type { TestSettings } from '../../../test-runner/types.ts';
import { decodeText } from '../../decode-text.ts';
import { isScript, isText } from '../../file-names.ts';
import { stringAt } from '../../project/config-data.ts';
import { textAt } from '../../project/paths.ts';
import { resolveFile } from '../../project/resolve-file.ts';
import type { Files } from '../../work.ts';
import { readJestConfig } from './jest-config.ts';
import { LabPins } from './lab-pins.ts';
import { readTestScript } from './test-script.ts';
import { readVitestConfig } from './vitest-config.ts';

export interface TestConfig {
  settings: TestSettings;
  pins: LabPins;
  /** The runner's version, or a range for it. */
  version: string;
  testFiles: string[];
  /** The project's files that the options name. */
  namedFiles: string[];
  /** The file that holds the options. */
  source: string;
  /** What stops an import, and what is only not followed. Each is a phrase. */
  refused: string[];
  ignored: string[];
}

/** How the project's own Jest or Vitest would run. Its config is parsed, never run. */
export function readTestConfig(saved: Files): TestConfig {
  const files = new Map(
    Array.from(saved, ([name, bytes]) => [
      name,
      isText(name) || /\.(lock|yaml)$|rc$/.test(name) ? Buffer.from(decodeText(bytes)) : bytes,
    ]),
  );
  const names = [...files.keys()];
  const pins = new LabPins(files);
  const script = readTestScript(pins.manifest);
  const mentionsVitest = (): boolean =>
    names.some((name) => isScript(name) && /from ['"]vitest/.test(textAt(files, name)));
  const isVitest = script.program
    ? script.program === 'vitest'
    : pins.listed.has('vitest') || mentionsVitest();
  const { version, source, options, settings, isTest } = (isVitest ? readVitestConfig : readJestConfig)({
    files,
    pins,
    script,
  });
  const { refused, ignored } = options;
  if (files.has('package.json') && !(pins.manifest instanceof Map))
    refused.unshift('a package.json that is not JSON');
  if (!script.program && stringAt(pins.manifest, 'scripts', 'test'))
    ignored.push('the test script, which names neither Jest nor Vitest');
  if (/^(mocha|cypress|playwright|karma)$/.test(script.program ?? ''))
    refused.push(`a lab whose tests ${script.program} runs`);
  else if (/-scripts$|^craco|rewired/.test(script.program ?? '') && script.program !== 'react-scripts')
    ignored.push(`what ${script.program} adds to Jest's options`);

  const fileOf = (target: string): string | undefined =>
    target.startsWith('./') ? resolveFile(names, target.slice(2)) : undefined;
  const loaded = [...settings.setup, ...settings.serializers];
  for (const one of loaded)
    if (one.startsWith('./') && !fileOf(one))
      refused.push(`the setup file "${one.slice(2)}", which is not in the project,`);
  // Any other target of the mapper is an alias for a file of the students'.
  const standIns = isVitest
    ? []
    : settings.mapper.flatMap(([, targets]) => targets).filter((one) => /mock|stub|test|jest/i.test(one));
  return {
    settings: { ...settings, nock: pins.majorOf('nock'), msw: pins.majorOf('msw') },
    pins,
    version,
    testFiles: names.filter((name) => isScript(name) && !name.endsWith('.d.ts') && isTest(name)).sort(),
    namedFiles: [...loaded, ...standIns].flatMap((one) => fileOf(one) ?? []),
    source,
    refused,
    ignored,
  };
}

import picomatch from 'picomatch';
import type { TestSettings } from '../../../test-runner/types.ts';
import type { Files } from '../../work.ts';
import type { LabPins } from './lab-pins.ts';
import type { Options } from './options.ts';
import type { TestScript } from './test-script.ts';

export interface LabSources {
  files: Files;
  pins: LabPins;
  script: TestScript;
}

/** What one runner makes of a lab. */
export interface RunnerConfig {
  /** The runner's version, or a range for it. */
  version: string;
  /** The file that holds its options. */
  source: string;
  options: Options;
  settings: TestSettings;
  isTest: (file: string) => boolean;
}

/** A file fits if it fits one of the patterns, and none of those that start with `!`. */
export function globs(patterns: string[]): (file: string) => boolean {
  const isNegated = (pattern: string): boolean => /^!(?!\()/.test(pattern);
  const plain = (pattern: string): string => pattern.replace(/^\.?\//, '');
  const wanted = patterns.filter((one) => !isNegated(one)).map(plain);
  const ignore = patterns.filter(isNegated).map((one) => plain(one.slice(1)));
  return picomatch(wanted.length > 0 ? wanted : '**', { ignore, dot: true });
}

export function isEnvironment(name: string): name is TestSettings['environment'] {
  return ['jsdom', 'jest-fixed-jsdom', 'happy-dom', 'node'].includes(name);
}

/** Jest lets an environment be named by its package. */
export function environmentName(written: string): string {
  if (/jsdom-global|jsdom-(thirteen|fourteen|fifteen|sixteen)/.test(written)) return 'jsdom';
  return written.replace(/^jest-environment-/, '').replace('@happy-dom/jest-environment', 'happy-dom');
}

import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_LIMITS, DEFAULT_SEED, LIMIT_FLAGS } from '../../grading/results/limits.ts';
import type { Limits } from '../../grading/results/schema.ts';

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text)) && Number(text) >= least)
      return Number(text);
    throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
  };
}

function positiveNumber(text: string): number {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number above 0.');
}

export function seedOption(): Option {
  return new Option('--seed <n>', "seed for the graders' data")
    .argParser(wholeNumber(0))
    .default(DEFAULT_SEED);
}

export function reportOption(formats: string): Option {
  return new Option('--report <format=file>', `also write a report (repeatable): ${formats}`).argParser(
    (value: string, earlier: string[] | undefined) => [...(earlier ?? []), value],
  );
}

/** Every command that grades takes the same containment flags. */
export function withEngineFlags(command: Command): Command {
  const limit = (key: keyof Limits, unit: string, help: string, parse: (text: string) => number): Option =>
    new Option(`${LIMIT_FLAGS[key]} <${unit}>`, help).argParser(parse).default(DEFAULT_LIMITS[key]);
  const options = [
    new Option('--jobs <n>', 'workers at once (default: one per core)').argParser(wholeNumber(1)),
    new Option('--sandbox <mode>', 'run workers in bubblewrap, on Linux')
      .choices(['auto', 'required', 'off'])
      .default('auto'),
    new Option('--browser <mode>', 'how far a real Chrome, Edge or Chromium judges (KATA_BROWSER names one)')
      .choices(['auto', 'always', 'off'])
      .default('auto'),
    limit('checkSeconds', 'seconds', 'time per check', positiveNumber),
    limit('memoryMb', 'mb', 'memory per worker', wholeNumber(256)),
    limit('outputKb', 'kb', 'console output kept per kata', wholeNumber(0)),
    limit('files', 'n', 'files per kata', wholeNumber(1)),
    limit('sizeMb', 'mb', 'size of the files per kata', positiveNumber),
    limit('zipMb', 'mb', "a zip's unpacked size", positiveNumber),
  ];
  for (const option of options) command.addOption(option.helpGroup('Containment:'));
  return command;
}

export function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Give a port from 1 to 65535, or 0 for any free one.');
}

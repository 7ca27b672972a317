import { spawn } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAwake } from '../../bundle/awake-clock.ts';
import { ownPackage } from '../../bundle/packages/installed.ts';
import { watchTool } from '../../bundle/watch-tool.ts';
import { isScript } from '../../intake/file-names.ts';
import { importedFiles } from '../../intake/project/imported-files.ts';
import type { ReadyWork } from '../../intake/work.ts';
import { killTree, OWN_GROUP, reapOnExit } from '../reaper.ts';

export interface Finding {
  file: string;
  line: number;
  text: string;
}

/** oxlint's rules that we run, each in a learner's words; with none, in oxlint's own. */
const RULES: Record<string, string> = {
  'react/rules-of-hooks':
    'A hook is called inside a condition, a loop or a plain function, or after a return. Call hooks at the top of a component.',
  'react/exhaustive-deps': '',
  'react/jsx-key': 'An item of a list has no key. Give it one that stays with it, such as its id.',
  'react/no-array-index-key':
    "A list's key is its index, so React mixes the items up when they move. Use an id, unless they never do.",
  'react/immutability':
    'State or a prop is changed in place, which React does not notice. Give the setter a new object or array.',
  'react/no-direct-mutation-state': 'this.state is changed in place. Call this.setState.',
  'react/static-components':
    'A component is defined inside another, so it loses its state on every render. Move it out.',
  'jsx-a11y/alt-text': 'A picture has no alt text. Describe it, or give alt="" if it is only decoration.',
  'jsx-a11y/click-events-have-key-events':
    'An element has onClick, but a keyboard cannot press it. Use a <button>.',
  'jsx-a11y/label-has-associated-control':
    "A <label> is tied to no input. Put the input inside it, or give it an htmlFor that equals the input's id.",
  'jsx-a11y/anchor-is-valid': 'An <a> has no real address. Give it one, or use a <button>.',
  'jsx-a11y/aria-props': '',
  'jsx-a11y/aria-role': '',
};
const SETTINGS = {
  plugins: ['react', 'jsx-a11y'],
  categories: { correctness: 'off' },
  rules: Object.fromEntries(Object.keys(RULES).map((rule) => [rule, 'warn'])),
};

const LONGEST_OUTPUT = 16 * 1024 * 1024;

interface Diagnostic {
  code?: string;
  message: string;
  filename: string;
  labels: { span: { line: number } }[];
}

/** oxlint only parses. It gets numbered copies of the scripts in a new folder, so no name or config of the work's reaches it. */
export async function lint(
  { files, project, entry }: ReadyWork,
  seconds: number,
  signal?: AbortSignal,
): Promise<Finding[]> {
  const names = [...importedFiles(files, project, project.main ?? entry)].filter(isScript);
  const dir = await mkdtemp(path.join(tmpdir(), 'kata-lint-'));
  try {
    await writeFile(path.join(dir, 'settings.json'), JSON.stringify(SETTINGS));
    const copies = names.map((name, index) => `${index}.${/\.[cm]?ts$/i.test(name) ? 'ts' : 'tsx'}`);
    await Promise.all(
      names.map((name, index) => writeFile(path.join(dir, copies[index]!), files.get(name)!)),
    );
    const args = [
      path.join(ownPackage('oxlint')!.dir, 'bin', 'oxlint'),
      '-c',
      'settings.json',
      '--disable-nested-config',
      '--no-ignore',
      '--threads=1',
      '-f',
      'json',
      ...copies,
    ];
    const bytes = names.reduce((sum, name) => sum + files.get(name)!.length, 0);
    const output = await run(args, dir, { bytes, seconds, signal });
    return (JSON.parse(output) as { diagnostics: Diagnostic[] }).diagnostics.flatMap(
      ({ code = '', message, filename, labels }) => {
        const words =
          RULES[
            code.replace(
              /^.*?(react|jsx.a11y).*\((.*)\)$/,
              (_, plugin: string, rule: string) => `${plugin.replace('_', '-')}/${rule}`,
            )
          ];
        return words === undefined
          ? []
          : {
              file: names[copies.indexOf(path.basename(filename))]!,
              line: labels[0]?.span.line ?? 1,
              text: words || message,
            };
      },
    );
  } finally {
    await rm(dir, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** What the linter printed, which is cut short where it was stopped. */
function run(
  args: string[],
  cwd: string,
  { bytes, seconds, signal }: { bytes: number; seconds: number; signal?: AbortSignal },
): Promise<string> {
  const linter = spawn(process.execPath, args, {
    cwd,
    stdio: ['ignore', 'pipe', 'ignore'],
    detached: OWN_GROUP,
    windowsHide: true,
    killSignal: 'SIGKILL',
    signal,
  });
  reapOnExit(linter);
  const stop = (): void => killTree(linter);
  const watches = [afterAwake(seconds, stop), watchTool(linter, () => bytes, stop)];
  let output = '';
  linter.stdout.setEncoding('utf8').on('data', (text: string) => {
    output += text;
    if (output.length > LONGEST_OUTPUT) stop();
  });
  return new Promise((resolve) => {
    linter
      .on('error', () => {})
      .once('close', () => {
        for (const end of watches) end();
        resolve(output);
      });
  });
}

import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';

/** The settings that npm gave this test run would send a nested npm back to the checkout. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_(local_prefix|prefix)$)|INIT_CWD$|GITHUB_|VITEST|NODE_(ENV|PATH)$|FORCE_COLOR$)/i.test(
        name,
      ),
  ),
);

/** Runs a program as a user would, and gives its output if it exits with `status`. */
export function run(cwd, program, args, status = 0) {
  const result = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
  const output = `${result.stdout}${result.stderr}`;
  expect(result.status, `${args.join(' ')}\n${output}${result.error ?? ''}`).toBe(status);
  return output;
}

export function npm(cwd, args, status = 0) {
  // Windows starts npm.cmd only through a shell, so npm's own script is used where it is known.
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js')
    ? run(cwd, process.execPath, [script, ...args], status)
    : run(cwd, 'npm', args, status);
}

export const install = (cwd, ...specs) =>
  npm(cwd, ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specs]);

/** `npx kata`, which must never fetch a stranger's package of that name. */
export const KATA = ['exec', '--no', '--', 'kata'];

export const kata = (cwd, args, status = 0) => npm(cwd, ['--offline', ...KATA, ...args], status);

import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';

test.each(['18.20.5', '20.18.3'])('Node %s is refused, with the next step', (version) => {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'${version}'})`;
  const kata = path.join(PACKAGE_ROOT, 'scripts', 'kata.js');
  const { status, stderr } = spawnSync(process.execPath, ['--import', pretend, kata, '--help'], {
    encoding: 'utf8',
  });
  expect(stderr).toContain(`this is Node ${version}.\nInstall the LTS release`);
  expect(status).toBe(2);
});

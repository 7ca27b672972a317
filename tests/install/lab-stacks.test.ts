import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { labStack } from '../../src/grading/bundle/stack/lab-stack.ts';
import { loadCatalog } from '../../src/grading/catalog/catalog.ts';
import { runKata } from '../cli/commands/run-kata.ts';
import { copyOfReleased } from '../promises/release.ts';
import { scratch } from '../scratch.ts';

function routerLab(dependencies, from, routes) {
  const starter = {
    'package.json': JSON.stringify({
      scripts: { test: 'react-scripts test' },
      dependencies: { ...dependencies, 'react-scripts': '5.0.1' },
    }),
    'src/Site.js': 'export default () => null;',
    'src/Site.test.js': `import React from 'react'; import { render, screen } from '@testing-library/react'; import Site from './Site';
      test('is home', () => { render(<Site />); screen.getByText('Home'); expect(React.version).toBe('${dependencies.react}'); });`,
  };
  const site = `import React from 'react'; import * as R from '${from}'; export default () => <R.MemoryRouter>${routes}</R.MemoryRouter>;`;
  return [scratch(starter), '--solution', scratch({ ...starter, 'src/Site.js': site })];
}

test('two labs run on their own React and router, and get the same again on a machine that has not fetched them', async () => {
  const workspace = scratch({ 'exercises/README.md': '' });
  const labs = {
    old: routerLab(
      { react: '16.13.1', 'react-router-dom': '^5.2.0' },
      'react-router-dom',
      '<R.Switch><R.Route>Home</R.Route></R.Switch>',
    ),
    new: routerLab(
      { react: '19.3.1', 'react-router': '^8.0.0' },
      'react-router',
      '<R.Routes><R.Route index element="Home" /></R.Routes>',
    ),
  };
  expect(runKata(workspace, 'import', ...labs.old, '--id', 'old').stdout).toMatch(
    /1 check.* React 16\.13\.1, React Router 5/,
  );
  expect(runKata(workspace, 'import', ...labs.new, '--id', 'new').stdout).toMatch(
    /1 check.* React 19\.3\.1, React Router 8/,
  );
  const lockfile = readFileSync(path.join(workspace, 'graders/old/packages.lock.json'), 'utf8');
  expect(lockfile).not.toMatch(/"resolved"|react-scripts/);

  const { root } = await labStack(loadCatalog(workspace).find(({ id }) => id === 'old'));
  rmSync(root, { recursive: true });
  const { status, stderr } = runKata(workspace, 'grade', 'old', 'new', '--dir', 'solutions');
  expect(stderr).toMatch(/^Fetching the packages of old, with no install scripts: .*react@16\.13\.1/);
  expect([status, existsSync(root)]).toEqual([0, true]);
});

test('the lab that 41a6e27 wrote is still proven, on the packages that its starter pins', () => {
  const workspace = copyOfReleased('private-katas', '41a6e27');
  expect(runKata(workspace, 'trust').status).toBe(0);
  const { status, stdout } = runKata(workspace, 'verify', 'reading-lab', '--json');
  expect(JSON.parse(stdout).katas).toMatchObject([{ id: 'reading-lab', checks: 5, faults: [] }]);
  expect(status).toBe(0);
});

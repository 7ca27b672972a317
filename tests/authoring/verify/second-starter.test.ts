import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scaffoldKata } from '../../../src/authoring/new/scaffold-kata.ts';
import { secondStarter } from '../../../src/authoring/verify/second-starter.ts';
import { loadCatalog, selectKatas } from '../../../src/grading/catalog/catalog.ts';
import { scratch, write } from '../../scratch.ts';

function kataWith(files) {
  const workspace = scratch();
  scaffoldKata(workspace, 'mine', 'custom', { blank: true });
  write(workspace, files);
  return selectKatas(loadCatalog(workspace), ['mine'])[0];
}

test('line ends, a byte-order mark and what tools leave are no difference', () => {
  const kata = kataWith({
    'graders/mine/starter/App.tsx': 'export default () =>\nnull;\n',
    'exercises/mine/App.tsx': '\uFEFFexport default () =>\r\nnull;\r\n',
    'exercises/mine/.DS_Store': '',
    'exercises/mine/package-lock.json': '{}',
    'exercises/mine/node_modules/a/index.js': '',
    'exercises/mine/dist/index.js': '',
  });
  expect(secondStarter(kata)).toEqual([]);
});

test.each([
  ['exercises/mine/App.tsx', 'App.tsx'],
  ['graders/mine/starter/App.tsx', 'App.tsx'],
  ['exercises/mine/parts/Row.tsx', 'parts/Row.tsx'],
  ['graders/mine/starter/App.test.tsx', 'App.test.tsx'],
])('an edit to %s alone is named, with both ways to mend it', (file, name) => {
  const [message] = secondStarter(kataWith({ [file]: '// New' }));
  expect(message).toContain(`differs from the starter in ${name},`);
  expect(message).toMatch(/graders\/mine\/starter\/[^]*reset mine$/);
});

test('an exercise that has only its brief differs', () => {
  const kata = kataWith({});
  rmSync(path.join(path.dirname(kata.paths.brief), 'App.tsx'));
  expect(secondStarter(kata)).toEqual([expect.stringContaining('in App.tsx')]);
});

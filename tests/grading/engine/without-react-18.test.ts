import { rmSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { buildProgram } from '../../../src/grading/bundle/build-program.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { isNotGraded } from '../../../src/reports/status.ts';
import { scratch } from '../../scratch.ts';
import { pins, viteProject } from '../bundle/vite-project.ts';
import { BUILDER } from '../bundle/work-of.ts';
import { app, tryCheck } from '../kit/try-check.ts';
import { button, OLDER_WORK, olderProject } from './older-work.ts';
import { probeKata } from './probe-kata.ts';

const COMMAND = 'npm install --ignore-scripts --force react-18@npm:react@18 react-dom-18@npm:react-dom@18';
const kata = probeKata();
const engine = await createEngine({ jobs: 1 });
afterAll(async () => {
  await engine.close();
  rmSync(kata.paths.root, { recursive: true });
});

const grade = (code, pinned, on = engine) =>
  on.grade({ kata, work: olderProject(kata, code, pinned), seed: 1 });

/** A folder with these packages, each given by its manifest. */
const folderWith = (manifests) =>
  scratch({
    'package.json': pins(Object.fromEntries(Object.keys(manifests).map((name) => [name, '*']))),
    ...Object.fromEntries(
      Object.entries(manifests).flatMap(([name, manifest]) => [
        [`node_modules/${name}/package.json`, JSON.stringify({ version: '1.0.0', ...manifest })],
        [`node_modules/${name}/index.js`, ''],
      ]),
    ),
  });

test.each(OLDER_WORK)('work that fails for %s is not graded, and is told why', async (_, code, cause) => {
  const result = await grade(code);
  expect(result.reason).toBe('needs-react-18');
  expect(isNotGraded(result)).toBe(true);
  expect(result.message).toContain(cause);
  expect(result.message).toContain(COMMAND);
});

test.each([
  ['^16.13.1', 'invalid'],
  ['^17', 'invalid'],
  ['^19', 'failed'],
  [undefined, 'failed'],
])('where React is pinned at %s, such work is %s', async (react, status) => {
  expect((await grade(button('findDOMNode(document.body);'), { react })).status).toBe(status);
});

test('work that passes keeps its mark, whatever it uses', async () => {
  const result = await grade(`${button('onPress()')} Go.defaultProps = { size: 1 };`);
  expect(result.status).toBe('passed');
  expect(result.notes).toContain('The project pins react 18, but the grader runs react 19.');
});

test.each([
  ['no call', button('')],
  ['a crash', button('({}).render()')],
  ['a default that is not needed', `${button('')} Go.defaultProps = { onPress() {} };`],
  [
    "a class's defaultProps",
    'class Go extends Component { static defaultProps = { a: 1 }; render() { return <button />; } }',
  ],
  [
    'a ref callback that returns its element',
    'let kept; const Go = () => <button ref={(one) => (kept = one)} />;',
  ],
])('an ordinary bug keeps its mark: %s', async (_, code) => {
  expect((await grade(code)).status).toBe('failed');
});

test('a package that is made for React 18 at most leaves a failure without a mark, and a pass as it is', async () => {
  const workspace = folderWith({
    old: { peerDependencies: { react: '^17 || ^18' } },
    current: { peerDependencies: { react: '>=17' } },
  });
  const owners = await createEngine({ jobs: 1, workspace });
  const using = (name, press) => grade(`import '${name}'; ${button(press)}`, undefined, owners);
  try {
    expect((await using('old', '')).message).toContain('uses old, made for a React before 19');
    expect((await using('old', 'onPress()')).status).toBe('passed');
    expect((await using('current', '')).status).toBe('failed');
  } finally {
    await owners.close();
  }
});

test.each([
  ['^18', 'passed'],
  ['^19', 'failed'],
])('StrictMode treats refs as the pinned React %s does', async (react, status) => {
  const source = app(
    'const box = useRef(); useEffect(() => () => box.current.blur(), []); return <p ref={box} />;',
  );
  const work = viteProject({ 'package.json': pins({ react }), 'src/App.jsx': source });
  expect((await tryCheck(work, ({ open }) => open(), true)).status).toBe(status);
});

test('the React 18 in a folder that may be a hand-in is never used', async () => {
  const workspace = folderWith({
    'react-18': { name: 'react', version: '18.3.1' },
    'react-dom-18': { name: 'react-dom', version: '18.3.1' },
  });
  const built = await buildProgram(olderProject(kata, button('')), { ...BUILDER, workspace });
  expect(built.source.react).toBe('19-for-older');
});

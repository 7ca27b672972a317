import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import packageJson from '../../package.json' with { type: 'json' };
import { Basis } from '../../src/grading/bundle/basis.ts';
import { InputStates } from '../../src/grading/bundle/input-states.ts';
import { loadCatalog } from '../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { trust } from '../../src/grading/catalog/trust.ts';
import { createEngine } from '../../src/grading/engine/create-engine.ts';
import { readKataFolder } from '../../src/grading/intake/read-kata-folder.ts';
import { toWork } from '../../src/grading/intake/to-work.ts';
import { DEFAULT_LIMITS } from '../../src/grading/results/limits.ts';
import { main, pins } from '../grading/bundle/vite-project.ts';
import { button, OLDER_WORK, olderProject } from '../grading/engine/older-work.ts';
import { probeKata } from '../grading/engine/probe-kata.ts';
import { filesOf } from '../grading/intake/hand-ins.ts';
import { write } from '../scratch.ts';
import { install } from './npm.ts';

const probe = probeKata();
const limits = { ...DEFAULT_LIMITS, checkSeconds: 60 };
afterAll(() => rmSync(probe.paths.root, { recursive: true }));

/** A kata's reference or one of its right samples, as a project that pins React 18. */
async function asProject(id, sample, more = {}) {
  const kata = loadCatalog(PACKAGE_ROOT).find((one) => one.id === id);
  const dir = path.join(kata.paths.solution, ...(sample ? ['samples', 'right', sample] : []));
  const { files } = await readKataFolder(dir, kata, limits);
  const project = {
    ...Object.fromEntries(Array.from(files, ([name, bytes]) => [`src/${name}`, bytes])),
    'package.json': pins({ react: '^18.2.0' }),
    'index.html': '<div id="root"></div><script type="module" src="/src/main.jsx"></script>',
    'src/main.jsx': main(),
    ...more,
  };
  return { kata, work: toWork(filesOf(project), kata), seed: 1 };
}

describe.each([
  ['18.2', 'off', (spec) => `${spec}.2`],
  ['18.3', 'always', (spec) => spec],
])('on React %s with --browser %s', (version, browser, specOf) => {
  const workspace = mkdtempSync(path.join(tmpdir(), 'react 18 é '));
  const before = { basis: new Basis(), digest: '' };
  let engine;
  const grade = (code, pinned, basis) =>
    engine.grade({ kata: probe, work: olderProject(probe, code, pinned), seed: 1, basis });

  beforeAll(async () => {
    const { dependencies, overrides } = packageJson;
    const held = Object.fromEntries(Object.keys(overrides).map((name) => [name, dependencies[name]]));
    write(workspace, { 'package.json': JSON.stringify({ dependencies: held, overrides }) });
    trust(workspace);
    engine = await createEngine({ jobs: 1, workspace, browser, limits });
    await grade(button(''), undefined, before.basis);
    before.digest = new InputStates(workspace).digest([...before.basis.inputs]);
    const { message } = await grade(button('findDOMNode(document.body)'));
    const words = message.split('npm install ')[1].split(' ');
    install(workspace, ...words.map((word) => (word.startsWith('--') ? word : specOf(word))));
  });
  afterAll(async () => {
    await engine?.close();
    rmSync(workspace, { recursive: true, force: true });
  });

  test('a result from before the install is not reused', () => {
    expect(new InputStates(workspace).digest([...before.basis.inputs])).not.toBe(before.digest);
  });

  test.each([
    ['^17', '18', `pins react 17, so it ran on react ${version}`],
    ['^18', '18', `pins react 18, so it ran on react ${version}`],
    ['^19', '19', 'main.jsx'],
  ])('a project that pins %s runs on %s', async (react, major, note) => {
    const check = `if (React.version.startsWith('${major}.') && ReactDOM.version.startsWith('${major}.')) onPress();`;
    const { status, notes } = await grade(button(check), { react });
    expect(status).toBe('passed');
    expect(notes.join()).toContain(note);
  });

  test.each(OLDER_WORK)('work with %s passes', async (_, code) => {
    expect(await grade(code)).toMatchObject({ status: 'passed' });
  });

  test.each([
    ['in rendering', 'const Go = ({ none }) => none.length;', /Cannot read properties.*src\/App.jsx, line 3/],
    ['in a handler', button('onPress.none()'), /is not a function.*src\/App.jsx, line 3/],
    ['without end', 'const Go = () => <p><Go /></p>;', /renders itself/],
  ])('a crash %s is explained', async (_, code, message) => {
    expect((await grade(code)).checks[0].message).toMatch(message);
  });

  test('its warnings are put in plain words', async () => {
    const { advice } = await grade(
      'const Go = ({ onPress }) => <p><div>{[<button onClick={onPress} />]}</div></p>;',
    );
    expect(advice).toEqual([
      expect.stringContaining('without a key'),
      expect.stringContaining('HTML does not allow'),
    ]);
  });

  test.each([
    ['error boundaries and Suspense', 'resilient-dashboard'],
    ['routes', 'multi-page-app'],
    ['counted renders', 'cart-store'],
    ['a ref from the grader', 'typed-button', 'forward-ref'],
    [
      'React Compiler',
      'counter-with-step',
      undefined,
      {
        'vite.config.js':
          "import react from '@vitejs/plugin-react'; export default { plugins: [react({ compiler: true })] };",
      },
    ],
  ])('right work with %s passes', async (...[, id, sample, more]) => {
    const { checks } = await engine.grade(await asProject(id, sample, more));
    expect(checks.filter(({ status }) => status !== 'passed')).toEqual([]);
  });

  test.each([
    ['useEffect(() => void setCount((n) => n + 1), []);', 'runs each effect'],
    ['useState(() => renders++); useEffect(() => setCount(renders), []);', 'impure'],
  ])('the part of StrictMode that breaks %s is named', async (code, cause) => {
    const kata = probeKata(`import { check, checkStrictMode } from 'react-katas/kit';
      check('opens', async ({ open }) => (await open()).expectShown('count 1'));
      checkStrictMode('opens');`);
    kata.checks[1].id = 'strict-mode';
    const source = `let renders = 0; function Go() { const [count, setCount] = useState(0); ${code} return <p>count {count}</p>; }`;
    const { checks } = await engine.grade({ kata, work: olderProject(kata, source), seed: 1 });
    rmSync(kata.paths.root, { recursive: true });
    expect(checks[1].message).toContain(cause);
  });
});

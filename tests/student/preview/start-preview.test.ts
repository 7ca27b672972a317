import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { request } from 'node:http';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { startPreview } from '../../../src/student/preview/start-preview.ts';
import { openProgress } from '../../../src/student/progress/progress.ts';
import { UsageError } from '../../../src/text/usage-error.ts';
import { failingEngine, makeWorkspace } from './workspace.ts';

const workspace = makeWorkspace();
const options = { workspace: workspace.dir, kata: workspace.kata('own'), engine: failingEngine(), port: 0 };
let preview, pagePort, appPort;

/** Unlike fetch, this sends the path and the Host as given. */
async function ask(port, target, { method = 'GET', ...headers } = {}) {
  const sent = request({ host: '127.0.0.1', port, path: target, method, headers, agent: false }).end();
  const [response] = await once(sent, 'response');
  let body = '';
  for await (const chunk of response.setEncoding('utf8')) {
    body += chunk;
    if (target === '/events' && /data: .*\n/.test(body)) break;
  }
  return { status: response.statusCode, body };
}
const post = (target, port = pagePort) =>
  ask(port, target, { method: 'POST', origin: `http://127.0.0.1:${port}` });
const state = async (port = pagePort) => JSON.parse(/data: (.*)/.exec((await ask(port, '/events')).body)[1]);
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

let saves = 0;
/** Saves App.tsx after a save that builds, and gives all that the app's server then says of the work. */
async function save(source) {
  const marker = `save ${++saves}`;
  workspace.write({ 'exercises/own/App.tsx': `export default () => "${marker}";` });
  await eventually(async () => expect((await ask(appPort, '/@kata/work.jsx')).body).toContain(marker));
  const { revision } = await state();
  workspace.write({ 'exercises/own/App.tsx': `${source}\nexport default () => null;` });
  await eventually(async () => {
    const now = await state();
    expect(now.revision > revision || !now.builds).toBe(true);
  });
  const bodies = await Promise.all(
    ['work', 'style'].map(async (name) => (await ask(appPort, `/@kata/${name}.jsx`)).body),
  );
  const text = bodies.join('\n');
  return (
    text + [...text.matchAll(/base64,([\w+/=]+)/g)].map(([, data]) => Buffer.from(data, 'base64')).join()
  );
}

beforeAll(async () => {
  // None of these may be read: each would throw or show.
  workspace.write({
    'vite.config.js': 'throw new Error("vite config")',
    'postcss.config.js': 'throw new Error("postcss config")',
    'tsconfig.json': '{ "extends": "./nowhere.json" }',
    '.env': 'VITE_KEY=SECRET',
  });
  preview = await startPreview(options);
  pagePort = Number(new URL(preview.url).port);
  await eventually(async () => expect(await state()).toMatchObject({ revision: 1, grading: false }));
  ({ appPort } = await state());
});
afterAll(async () => {
  await preview?.close();
  workspace.remove();
});

describe('who is answered', () => {
  test('only a request for its own address, from its own page', async () => {
    expect(new URL(preview.url).hostname).toBe('127.0.0.1');
    for (const port of [pagePort, appPort]) {
      const status = async (headers) => (await ask(port, '/', { accept: 'text/html', ...headers })).status;
      expect(await status({})).toBe(200);
      expect(await status({ host: `localhost:${port}` })).toBe(200);
      expect(await status({ host: `other.test:${port}` })).toBe(403);
      expect(await status({ origin: 'http://other.test' })).toBe(403);
      expect(await status({ origin: 'null' })).toBe(403);
    }
  });

  test("hot reload's socket is checked too", async () => {
    const upgrade = (host) =>
      new Promise((resolve) => {
        const headers = { host, connection: 'Upgrade', upgrade: 'websocket', 'sec-websocket-version': '13' };
        const key = { 'sec-websocket-protocol': 'vite-ping', 'sec-websocket-key': `${'A'.repeat(22)}==` };
        request({ host: '127.0.0.1', port: appPort, headers: { ...headers, ...key } })
          .on('upgrade', (_response, socket) => resolve(Boolean(socket.destroy())))
          .on('error', () => resolve(false))
          .end();
      });
    expect([await upgrade(`127.0.0.1:${appPort}`), await upgrade('other.test')]).toEqual([true, false]);
  });

  test('a taken port is refused in words', async () => {
    const second = startPreview({ ...options, port: pagePort });
    await expect(second).rejects.toThrow(UsageError);
    await expect(second).rejects.toThrow(`Port ${pagePort} is taken`);
  });
});

describe('before a reveal', () => {
  const solution = path.join(workspace.dir, 'solutions', 'own', 'App.tsx');
  const files = [
    solution,
    path.join(workspace.dir, 'graders', 'own', 'kata.json'),
    path.join(PACKAGE_ROOT, 'solutions', 'toggle', 'App.tsx'),
  ];

  test('no address leads to a solution or a hint', async () => {
    const [, deps] = /"(\/@fs\/[^"]*\/deps)\//.exec((await ask(appPort, '/@kata/main.jsx')).body);
    const targets = files
      .map((file) => pathToFileURL(file).pathname)
      .flatMap((file) => [
        file,
        `/@fs${file}`,
        `/@id${file}`,
        `${deps}${'/..'.repeat(12)}${file}`,
        `${deps}${'%2f..'.repeat(12)}${file}`,
      ])
      .concat('/solutions/own/App.tsx', '/../../../solutions/toggle/App.tsx', '/.env', '/__open-in-editor')
      .flatMap((target) => ['', '?raw', '?import&raw??', '?inline'].map((query) => target + query));
    for (const target of targets) {
      for (const port of [pagePort, appPort])
        expect([target, (await ask(port, target)).status]).toEqual([target, 404]);
    }
    expect((await ask(pagePort, '/solution')).status).toBe(403);
    expect(JSON.stringify(await state())).not.toContain('SECRET');
  });

  const map = { version: 3, sources: [pathToFileURL(solution).href], mappings: 'AAAA', names: [] };
  test.each([
    ['an import', `import S from '../../solutions/own/App.tsx'; console.log(S);`],
    ['a raw import', `import s from '../../solutions/own/App.tsx?raw'; console.log(s);`],
    ['an absolute import', `import S from ${JSON.stringify(solution)}; console.log(S);`],
    ['a link', `import S from './link.tsx'; console.log(S);`],
    ['a style sheet', `import './steal.css';`],
    [
      'a glob',
      `console.log(import.meta.glob('/../../../solutions/*/*.tsx', { eager: true, query: '?raw' }));`,
    ],
    [
      'an inlined asset',
      `console.log(new URL(${JSON.stringify(`/@fs/${solution}?inline`)}, import.meta.url));`,
    ],
    [
      'a source map',
      `console.log(1);\n//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}`,
    ],
    ['the environment', `console.log(import.meta.env);`],
  ])("%s in the student's code brings in no secret", async (name, source) => {
    workspace.write({ 'exercises/own/steal.css': `@import '../../solutions/own/style.css';` });
    // Windows lets few users make links.
    if (name === 'a link' && process.platform !== 'win32')
      symlinkSync(solution, path.join(workspace.dir, 'exercises/own/link.tsx'));
    expect(await save(source)).not.toMatch(/SECRET|solutions\/toggle/);
  });

  test("a kata's preview.tsx may not import its solution", async () => {
    workspace.write({ 'graders/own/preview.tsx': `export { default } from '../../solutions/own/App.tsx';` });
    await ask(appPort, '/', { accept: 'text/html' });
    const { body } = await ask(appPort, '/@kata/demo.jsx');
    expect(body).toContain('may not import from solutions/');
    expect(body).not.toContain('SECRET');
  });

  test("neither a link nor the student's app can reveal it", async () => {
    expect((await ask(pagePort, '/reveal')).status).toBe(404);
    expect((await ask(pagePort, '/reveal', { method: 'POST' })).status).toBe(403);
    expect(
      (await ask(pagePort, '/reveal', { method: 'POST', origin: `http://127.0.0.1:${appPort}` })).status,
    ).toBe(403);
    expect((await state()).solution).toBe('hidden');
  });
});

describe('on request', () => {
  test('hints come one at a time, and the terminal learns of them', async () => {
    expect((await state()).hints).toEqual({ given: ['A nudge'], left: 2 });
    await post('/hint');
    expect((await state()).hints).toEqual({ given: ['A nudge', 'SECRET second hint'], left: 1 });
    expect(openProgress(workspace.dir).of('own').hints).toEqual({ works: 2 });
  });

  test('under a known cause, earlier hints wait to be asked for again', async () => {
    const engine = failingEngine(() => ({ cause: 'A missing import.', hint: undefined }));
    const diagnosed = await startPreview({ ...options, engine });
    try {
      const port = Number(new URL(diagnosed.url).port);
      const shows = (given) =>
        eventually(async () => expect((await state(port)).hints?.given).toEqual(given));
      openProgress(workspace.dir).update('own', { hints: { works: 2 } });
      await shows([]);
      await post('/hint', port);
      await shows(['A nudge', 'SECRET second hint']);
      workspace.write({ 'exercises/own/App.tsx': 'export default () => "another try";' });
      await shows([]);
    } finally {
      await diagnosed.close();
    }
  });

  test("the solution is served, and still not the next kata's", async () => {
    await post('/reveal');
    expect((await ask(pagePort, '/solution')).body).toContain('SECRET walkthrough');
    await preview.show(workspace.kata('toggle'));
    await eventually(async () =>
      expect(await state()).toMatchObject({ kata: { id: 'toggle' }, grading: false }),
    );
    expect((await ask(pagePort, '/solution')).status).toBe(403);
  });

  test('an interview records saves and gives no hint or solution', async () => {
    const session = { notice: 'Recorded', statusLine: () => '9:00 left', onGraded: vi.fn() };
    const interview = await startPreview({ ...options, session });
    try {
      const port = Number(new URL(interview.url).port);
      await eventually(() => expect(session.onGraded).toHaveBeenCalled());
      await post('/reveal', port);
      const { hints, solution, session: shown } = await state(port);
      expect([hints, solution, shown.status]).toEqual([undefined, 'absent', '9:00 left']);
      expect((await ask(port, '/solution')).status).toBe(403);
    } finally {
      await interview.close();
    }
  });

  test('a progress file that cannot be used is reported, and the server lives on', async () => {
    workspace.write({ '.kata/progress.json': '{"version": 99}' });
    expect(await state()).toContain('newer version');
    workspace.remove('.kata/progress.json');
    expect((await state()).kata.id).toBe('toggle');
  });
});

test("the emulator's early failure gives no hint, records nothing, and is gone once it is cleared", async () => {
  const own = makeWorkspace();
  const kata = own.kata('own');
  const jobs = [];
  const engine = { ...failingEngine(), grade: (job) => new Promise((end) => jobs.push({ ...job, end })) };
  const running = await startPreview({ workspace: own.dir, kata, engine, port: 0 });
  onTestFinished(() => running.close().then(() => own.remove()));
  const port = Number(new URL(running.url).port);
  await eventually(() => expect(jobs).toHaveLength(1));
  const early = { ...(await failingEngine().grade({ kata })), judge: 'emulator' };
  const checks = [{ ...early.checks[0], status: 'passed', failure: undefined }];

  jobs[0].onPartial(early);
  await post('/hint', port);
  expect(await state(port)).toMatchObject({ grading: true, result: early, hints: { given: ['A nudge'] } });
  expect(openProgress(own.dir).of('own')).toEqual({ passed: false, revealed: false, hints: {} });
  jobs[0].onPartial({ ...early, checks });
  expect((await state(port)).result).toBeUndefined();

  jobs[0].onPartial(early);
  jobs[0].end({ ...early, status: 'passed', checks, judge: 'browser' });
  expect(await state(port)).toMatchObject({ grading: false, result: { status: 'passed', judge: 'browser' } });
});

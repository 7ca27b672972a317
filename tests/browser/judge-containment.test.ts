import { execFileSync, spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { trust } from '../../src/grading/catalog/trust.ts';
import { findBrowsers } from '../../src/grading/engine/chromium/find-browser.ts';
import { NO_NETWORK } from '../../src/grading/engine/chromium/flags.ts';
import { createEngine } from '../../src/grading/engine/create-engine.ts';
import { DEFAULT_LIMITS } from '../../src/grading/results/limits.ts';
import { BIN, ENV } from '../cli/commands/run-kata.ts';
import { workOf } from '../grading/bundle/work-of.ts';
import { CRAWL } from '../grading/crawl.ts';
import { probeApp, probeKata } from '../grading/engine/probe-kata.ts';

const kata = probeKata();
// Without bubblewrap, as on Windows and macOS.
const engine = await createEngine({
  jobs: 1,
  sandbox: 'off',
  browser: 'always',
  limits: { ...DEFAULT_LIMITS, checkSeconds: 4 },
});
afterAll(() => engine.close().then(() => rmSync(kata.paths.root, { recursive: true })));

const LOOP = probeApp({ top: 'while (true);' });
const PATIENT = { timeout: 60_000 };
const grade = (files, on = engine) => on.grade({ kata, work: workOf(files), seed: 1 });
const printed = async (top: string) => {
  const { checks, message } = await grade(probeApp({ top }));
  expect(message ?? checks[0]!.message).toBeUndefined();
  return checks[0]!.console ?? [];
};

function under(root: number) {
  const all = execFileSync('ps', ['-Aww', '-o', 'pid=,ppid=,times=,stat=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([pid, , , state]) => pid && !state!.startsWith('Z'))
    .map(([pid, parent, seconds, , ...args]) => ({
      pid: +pid!,
      parent: +parent!,
      seconds: +seconds!,
      args: args.join(' '),
    }));
  const isUnder = (pid) => pid === root || all.some((one) => one.pid === pid && isUnder(one.parent));
  return all.filter(({ pid }) => isUnder(pid));
}

const stuckPage = (root: number) =>
  vi.waitFor(() => {
    const stuck = under(root).find(({ args, seconds }) => args.includes('--type=renderer') && seconds >= 2);
    expect(stuck).toBeDefined();
    return stuck!.pid;
  }, PATIENT);

test("no route from the page leads to the grader's window", async () => {
  const lines = await printed(`
    const kits = [fetch, console.log, setTimeout, Date, Math.random, Response, new XMLHttpRequest().open];
    const routes = [
      () => opener, () => parent !== window, () => top !== window, () => open('', '_blank'),
      () => document.body.appendChild(document.createElement('iframe')).contentWindow.open(),
      ...kits.map((own) => () => own.constructor('return globalThis')() !== window),
      () => { Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFunction() ?? site.getThis()).find(Boolean); return new Error().stack; },
    ];
    console.log(routes.flatMap((route, index) => { try { return route() ? index : []; } catch { return []; } }).join());
    delete Error.prepareStackTrace;`);
  expect(lines).toEqual(['']);
});

test('nothing that one submission can reach and change is there for the next', async () => {
  const crawl = (act: string) => `
    const roots = [globalThis, new Request('/', { method: 'POST', body: 'a' }), new XMLHttpRequest(), new WebSocket('ws://a'), history.back, Temporal];
    try { require(String(1)) } catch (error) { roots.push(error) }
    try { new WebSocket('http://[') } catch (error) { roots.push(error) }
    setTimeout(async () => {
      const reply = await fetch('https://jsonplaceholder.typicode.com/posts');
      roots.push(reply, reply.headers, reply.body, await reply.json().constructor);
      ${CRAWL}
      ${act}
    }, 1600);`;
  await printed(
    crawl(`for (const [value] of paths) try { Reflect.defineProperty(value, mark, { value: 1 }) } catch {}
      name = localStorage.a = sessionStorage.a = document.cookie = 'a=1'; indexedDB.open('a'); caches.open('a');`),
  );
  const [found] = await printed(
    crawl(`const marked = [...paths].filter(([value]) => Object.hasOwn(value, mark)).map(([, path]) => path);
      // Called on nothing, one of these from the grader's page would act on the grader's window.
      const foreign = [...paths].filter(([value]) => Object.hasOwn(value, 'dispatchEvent') && !(value instanceof Object));
      const stored = [name, localStorage.a, sessionStorage.a, document.cookie, await indexedDB.databases(), await caches.keys()].join('');
      console.log('%s', JSON.stringify({ isThorough: paths.size > 5000, marked: marked.slice(0, 60), foreign: foreign.length, stored }));`),
  );
  expect(JSON.parse(found!)).toEqual({ isThorough: true, marked: [], foreign: 0, stored: '' });
});

/** Servers of our own, and code that tries each way to them. */
async function listeners() {
  const heard = new Set<string>();
  const tcp = createServer((socket) => (heard.add('tcp'), socket.destroy())).listen(0, '127.0.0.1');
  const udp = createSocket('udp4', () => heard.add('udp')).bind(0, '127.0.0.1');
  await Promise.all([once(tcp, 'listening'), once(udp, 'listening')]);
  onTestFinished(() => void (tcp.close(), udp.close()));
  const [web, stun] = [tcp, udp].map((server) => `127.0.0.1:${server.address().port}`);
  const code = `{
    const url = 'http://${web}/';
    const add = (tag, fields) => document.body.appendChild(Object.assign(document.createElement(tag), fields));
    const fresh = add('iframe', {}).contentWindow;
    const ways = [
      () => fresh.fetch(url).catch(() => {}), () => new fresh.WebSocket('ws://${web}/'), () => navigator.sendBeacon(url),
      () => new EventSource(url), () => add('img', { src: url }), () => add('iframe', { src: url }),
      () => add('link', { rel: 'preconnect', href: url }), () => new WebTransport('https://${stun}/').ready.catch(() => {}),
      () => {
        const peer = new RTCPeerConnection({ iceServers: [{ urls: 'stun:${stun}' }, { urls: 'turn:${web}?transport=tcp', username: 'a', credential: 'a' }] });
        peer.createDataChannel('a');
        (globalThis.peer = peer).setLocalDescription();
      },
    ];
    for (const way of ways) try { way(); } catch {}
  }`;
  return { heard, code };
}

test('no request reaches a real server', async () => {
  const { heard, code } = await listeners();
  await printed(code);
  await sleep(1500);
  expect([...heard]).toEqual([]);
});

// This shows that those ways are real, and that the flags stop them even where no page's policy applies.
test.each([
  ['with', NO_NETWORK, []],
  ['without', [], ['tcp', 'udp']],
])('what a bare browser reaches %s our flags', async (_, args, reached) => {
  const { heard, code } = await listeners();
  const browser = await chromium.launch({
    executablePath: findBrowsers()[0],
    args: [...args, '--allow-loopback-in-peer-connection'],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.route('http://localhost:5173/', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<body>' }),
  );
  await page.goto('http://localhost:5173/');
  await page.evaluate(`${code}; 0`);
  await sleep(3000);
  expect([...heard].sort()).toEqual(reached);
});

test.each([
  [
    'closes its window',
    `Object.getOwnPropertyDescriptor(document.body.appendChild(document.createElement('iframe')).contentWindow, 'close').value.call(window)`,
    'failed',
  ],
  ['goes to a file', `try { location.href = 'file:///etc/passwd'; } catch {}`, 'passed'],
  ['goes to another site', `location.href = 'https://example.invalid/'`, 'failed'],
  [
    'starts a download',
    `Object.assign(document.createElement('a'), { href: 'data:,a', download: 'a' }).click()`,
    'passed',
  ],
  [
    'opens a dialog',
    `document.body.appendChild(document.createElement('iframe')).contentWindow.alert(1); prompt(); print()`,
    'passed',
  ],
  ['loops', 'while (true);', 'aborted'],
  ['fills memory', 'const kept = []; while (true) kept.push(new Uint8Array(2 ** 22).fill(1));', 'aborted'],
])('work that %s harms no later work', async (_, top, status) => {
  expect((await grade(probeApp({ top }))).status).toBe(status);
  expect((await grade(probeApp())).status).toBe('passed');
});

test('with "always", not even a Tailwind config runs in Node', async () => {
  const work = {
    'App.tsx': probeApp({
      top: "import './a.css';",
      render: "console.log(getComputedStyle(document.body).order); 'here';",
    }),
    'a.css': '@tailwind utilities; body { @apply order-here }',
    'tailwind.config.js': `export default { content: [], theme: { order: { here: typeof HTMLElement === 'function' ? '7' : '1' } } };`,
  };
  expect((await grade(work)).checks[0]!.console).toEqual(['7']);
});

test('a browser that crashes is tried again, and then leaves a blank', async () => {
  const patient = await createEngine({
    jobs: 1,
    browser: 'always',
    limits: { ...DEFAULT_LIMITS, checkSeconds: 60 },
  });
  onTestFinished(() => patient.close());
  const others = under(process.pid).filter(({ seconds }) => seconds >= 1);
  for (const { pid, args } of others) if (args.includes('--type=renderer')) process.kill(pid, 'SIGKILL');
  const grading = grade(LOOP, patient);
  for (const _ of [1, 2]) {
    await sleep(500);
    process.kill(await stuckPage(process.pid), 'SIGKILL');
  }
  expect(await grading).toMatchObject({
    status: 'error',
    message: expect.stringContaining('The browser crashed'),
  });
  expect((await grade(probeApp(), patient)).status).toBe('passed');
});

test('it has a boundary, no port and none of our environment, and no process outlives kill -9', async () => {
  trust(kata.paths.root);
  mkdirSync(path.join(kata.paths.root, 'exercises', 'probe'), { recursive: true });
  writeFileSync(path.join(kata.paths.root, 'exercises', 'probe', 'App.tsx'), LOOP);
  const cli = spawn(
    process.execPath,
    [BIN, 'grade', 'probe', '--browser', 'always', '--timeout', '60', '--jobs', '1'],
    {
      cwd: kata.paths.root,
      env: { ...ENV, SECRET: 'kept' },
    },
  );
  await stuckPage(cli.pid!);
  const started = under(cli.pid!);
  const browser = started.find(({ args }) => args.includes('--remote-debugging-pipe'))!;
  expect(browser.args.includes('bwrap')).toBe(browser.args.includes('--no-sandbox'));
  expect(browser.args).not.toContain('--remote-debugging-port');
  expect(readFileSync(`/proc/${browser.pid}/environ`, 'utf8')).not.toContain('SECRET');
  cli.kill('SIGKILL');
  await vi.waitFor(
    () => expect(under(1).filter(({ pid }) => started.some((one) => one.pid === pid))).toEqual([]),
    PATIENT,
  );
});

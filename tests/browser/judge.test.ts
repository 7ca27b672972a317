import { rmSync } from 'node:fs';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { loadCatalog } from '../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { createEngine } from '../../src/grading/engine/create-engine.ts';
import { readKataFolder } from '../../src/grading/intake/read-kata-folder.ts';
import { workOf } from '../grading/bundle/work-of.ts';
import { probeKata } from '../grading/engine/probe-kata.ts';

const [auto, always] = await Promise.all([createEngine(), createEngine({ browser: 'always' })]);
afterAll(() => Promise.all([auto.close(), always.close()]));

const kataNamed = (name) => loadCatalog(PACKAGE_ROOT).find(({ id }) => id === name)!;
const toggle = (button: string, rest = '{shown && <p>{text}</p>}', top = '') => `
  import { useEffect, useRef, useState } from 'react'; ${top}
  export default function App({ text }) {
    const [shown, setShown] = useState(false);
    const flip = () => setShown(!shown);
    return <div style={{ display: 'flow-root' }}>${button}${rest}</div>;
  }`;
const BUTTON = '<button onClick={flip}>Toggle</button>';
const grade = (files, more = {}) =>
  auto.grade({ kata: kataNamed('toggle'), work: workOf(files), seed: 1, ...more });
const firstFailure = ({ checks }) => checks.find(({ status }) => status === 'failed')?.failure;

/** Runs one check's body, given as text, on this work in the browser. */
async function inBrowser(files, body: string) {
  const kata = probeKata(`import * as kit from 'react-katas/kit'; import { expect } from 'vitest';
    kit.check('opens', async ({ open }) => { ${body} });`);
  onTestFinished(() => rmSync(kata.paths.root, { recursive: true }));
  const result = await always.grade({
    kata: { ...kata, checks: kata.checks.slice(0, 1) },
    work: workOf(files),
    seed: 1,
  });
  return result.message ?? result.checks[0]!.message ?? 'passed';
}

describe('by default', () => {
  test('plain work that passes stays with the emulator', async () => {
    expect(await grade(toggle(BUTTON))).toMatchObject({ status: 'passed', judge: 'emulator' });
  });

  test('a failure is shown at once, and stands when the browser has failed it too', async () => {
    const partials = [];
    const result = await grade(toggle('<button onClick={() => setShown(true)}>Toggle</button>'), {
      onPartial: (partial) => partials.push(partial),
      replays: true,
    });
    expect(partials.find(firstFailure).judge).toBe('emulator');
    expect(result).toMatchObject({ status: 'failed', judge: 'browser' });
    expect(firstFailure(result).replay.frames[0].html).toContain('<button data-kata-used=""');
  });

  test('work that fails only for what the emulator lacks passes', async () => {
    const work = toggle('<button onClick={() => (new DOMMatrix(), flip())}>Toggle</button>');
    const partials = [];
    expect(await grade(work, { onPartial: (partial) => partials.push(partial) })).toMatchObject({
      status: 'passed',
      judge: 'browser',
    });
    expect(partials.filter(firstFailure)).toEqual([]);
  });

  test.each([
    [
      'covered',
      `${BUTTON}<div className="veil" style={{ position: 'fixed', inset: 0 }} />`,
      'a <div class="veil"> lies over it',
    ],
    [
      'deaf to the pointer',
      `<span style={{ pointerEvents: 'none' }}>${BUTTON}</span>`,
      'pointer-events: none',
    ],
    [
      'off the screen',
      `<div style={{ position: 'absolute', left: -999 }}>${BUTTON}</div>`,
      'outside the window',
    ],
    ['clipped', `<div style={{ height: 0, overflow: 'hidden' }}>${BUTTON}</div>`, 'clipped away'],
    [
      'below the edge of its card',
      `<div style={{ height: 40, overflow: 'hidden' }}><div style={{ marginTop: 90 }}>${BUTTON}</div></div>`,
      'clipped away',
    ],
  ])('a button that is %s fails with that cause', async (_, button, cause) => {
    const result = await grade(toggle(button));
    expect(result).toMatchObject({ status: 'failed', judge: 'browser' });
    expect(result.checks.find(({ status }) => status === 'failed')!.message).toContain(cause);
  });

  test('a button far down, or under a fixed bar until it is scrolled to, is reached', async () => {
    const bar = `<div style={{ position: 'fixed', left: 0, right: 0, bottom: 0, height: 200 }} />`;
    const work = toggle(`${bar}<div style={{ padding: '700px 0' }}>${BUTTON}</div>`);
    expect(await grade(work)).toMatchObject({ status: 'passed', judge: 'browser' });
  });
});

describe('in the browser', () => {
  test('input is real, and lands on the control', async () => {
    const work = `export default () => <button style={{ margin: 100 }} onClick={(event) => {
      const { left, right } = event.target.getBoundingClientRect();
      event.target.textContent = String(event.isTrusted && left < event.clientX && event.clientX < right);
    }}>Go</button>;`;
    const body = `const page = await open(); await page.press(page.get('button')); page.expectShown('true');`;
    expect(await inBrowser(work, body)).toBe('passed');
  });

  test.each([
    [
      'a transition',
      `<p style={{ opacity: on ? 0 : 1, transition: 'opacity 40s linear' }} onTransitionEnd={end} />`,
    ],
    ['an animation', `<p style={{ animation: on ? 'fade 40s linear' : '' }} onAnimationEnd={end} />`],
    [
      "a script's animation",
      `<p ref={(p) => { if (on && p) Object.assign(p.animate({ opacity: [1, 0] }, 40000), { onfinish: end, startTime: performance.now() }); }} />`,
    ],
  ])('%s runs on the virtual clock', async (_, element) => {
    const work = `import { useState } from 'react';
      export default function App() {
        const [on, setOn] = useState(false);
        const end = () => (document.title = 'ended');
        return <><style>{'@keyframes fade { to { opacity: 0 } }'}</style><button onClick={() => setOn(true)}>Go</button>${element}</>;
      }`;
    const body = `const page = await open();
      const state = () => [Number(page.window.getComputedStyle(page.select('p')[0]).opacity).toFixed(2), page.window.document.title];
      await page.atOnce(() => page.press(page.get('button')));
      await page.wait(9980);
      expect(state()).toEqual(['0.75', '']);
      await page.wait(30010);
      expect(state()[1]).toBe('ended');`;
    expect(await inBrowser(work, body)).toBe('passed');
  });

  test('a control that is still sliding in can be pressed by a hurried user', async () => {
    const work = `export default () => <><style>{'@keyframes in { from { translate: -900px } }'}</style>
      <button style={{ animation: 'in 1s' }} onClick={({ target }) => (target.textContent = 'pressed')}>Go</button></>;`;
    const body = `const page = await open({ atOnce: true }); await page.press(page.get('button')); page.expectShown('pressed');`;
    expect(await inBrowser(work, body)).toBe('passed');
  });

  test('a press is not lost when leaving a field moves the button', async () => {
    const work = `export default () => <><input aria-label="Name" onBlur={({ target }) => (target.style.height = '200px')} />
      <p><button onClick={({ target }) => (target.textContent = 'pressed')}>Go</button></p></>;`;
    const body = `const page = await open(); await page.fill(page.get('textbox'), 'a');
      await page.press(page.get('button')); page.expectShown('pressed');`;
    expect(await inBrowser(work, body)).toBe('passed');
  });

  test('the pointer does not stay from one page to the next', async () => {
    const work = `export default () => <button onMouseEnter={({ target }) => target.append(' pointed')}>scroll</button>;`;
    const body = `const first = await open(); await first.hover(first.get('button')); first.expectShown('pointed');
      const second = await open(); await second.wait(100); second.expectNotShown('pointed');`;
    expect(await inBrowser(work, body)).toBe('passed');
  });

  test('history and storage last through page loads, and not into the next tab', async () => {
    const work = `sessionStorage.loads = Number(sessionStorage.loads ?? 0) + 1;
      const kept = [localStorage.a, document.cookie, history.length].join('|');
      localStorage.a = document.cookie = 'a=1';
      export default () => <a href="/next">{sessionStorage.loads} loads at {location.pathname} with {kept}</a>;`;
    const body = `for (const _ of [1, 2]) {
        const page = await open({ url: '/first' });
        expect(page.text()).toBe('1 loads at /first with ||1');
        await page.press(page.get('link'));
        expect(page.text()).toBe('2 loads at /next with a=1|a=1|2');
        await page.back();
        expect([page.text(), page.loads]).toEqual(['3 loads at /first with a=1|a=1|2', 2]);
      }`;
    expect(await inBrowser(work, body)).toBe('passed');
  });

  test('the clock waits for what the browser does on another thread', async () => {
    const work = `import { useEffect, useState } from 'react';
      export default function App() {
        const [at, setAt] = useState();
        useEffect(() => void new Blob(['a']).arrayBuffer().then((bytes) => crypto.subtle.digest('SHA-256', bytes)).then(() => setAt(performance.now())), []);
        return <p>at {at}</p>;
      }`;
    expect(await inBrowser(work, `expect((await open()).text()).toBe('at 0');`)).toBe('passed');
  });

  test('a view transition makes its change, and ends', async () => {
    const work = `export default () => <button onClick={({ target }) => {
      document.startViewTransition(() => (target.textContent = 'changed')).finished.then(() => target.append(' and ended'));
    }}>Go</button>;`;
    const body = `const page = await open(); await page.press(page.get('button')); expect(page.text()).toBe('changed and ended');`;
    expect(await inBrowser(work, body)).toBe('passed');
  });

  test('a crash is placed on its line', async () => {
    const work = `export default () => (\n  <button onClick={() => null.a}>Go</button>\n);`;
    const body = `const page = await open(); await page.press(page.get('button'));`;
    expect(await inBrowser(work, body)).toMatch(/TypeError.*App\.tsx, line 2/);
  });

  test.each(['typed-button', 'test-parcel-tracker', 'data-dashboard'])(
    'the reference of %s passes',
    async (id) => {
      const kata = kataNamed(id);
      const work = await readKataFolder(kata.paths.solution, kata, always.limits);
      expect(await always.grade({ kata, work, seed: 1 })).toMatchObject({
        status: 'passed',
        judge: 'browser',
      });
    },
  );
});

import { expect, test } from 'vitest';
import { runVitestPerStudent } from '../../../scripts/bench/class-runs.ts';
import { bundleJsdom } from '../../../src/grading/engine/worker-build/bundle-worker.ts';
import { scratch } from '../../scratch.ts';
import { app, PASSED, tryCheck } from '../kit/try-check.ts';

/** A right toggle, but only where a frame stays empty, as it does in the worker's jsdom and not in the package. */
const TOGGLE = app(
  `const [on, set] = useState(false);
  return <div><button onClick={() => set(!on)}>{on ? 'Hide' : 'Show'}</button>{on && props.text}</div>;`,
  `const frame = document.body.appendChild(document.createElement('iframe'));
  if (frame.contentDocument) throw new Error('This jsdom has no patches.');
  frame.remove();`,
);

test("`tryCheck` runs on the worker's jsdom", async () => {
  expect(await tryCheck(TOGGLE, ({ open }) => open())).toEqual(PASSED);
});

test("that jsdom holds none of Node's ways to the network or the disk", async () => {
  const required = Array.from(
    (await bundleJsdom()).matchAll(/\brequire\("(?:node:)?(\w+)/g),
    ([, name]) => name,
  );
  expect([...new Set(required)].sort().join(' ')).toBe(
    'buffer canvas crypto diagnostics_channel os path url util vm',
  );
});

test("`vitest run graders` runs on the worker's jsdom", async () => {
  const dir = scratch({ 'class/ada/toggle/App.tsx': TOGGLE });
  const { passed } = await runVitestPerStudent({ dir, students: ['ada'], katas: [{ id: 'toggle' }] });
  expect(passed).toContain('ada toggle flips');
});

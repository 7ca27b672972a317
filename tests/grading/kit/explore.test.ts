import { expect, test } from 'vitest';
import { collectChecks } from '../../../src/grading/kit/check.ts';
import { Planner } from '../../../src/grading/kit/explore/planner.ts';
import { explore, follow, under } from '../../../src/grading/kit/index.ts';
import { app, PASSED, tryCheck } from './try-check.ts';

/** A counter whose reset, when `isBuggy`, forgets to work straight after a "down". */
const counter = (isBuggy) =>
  app(`const [n, set] = useState(0); const last = useRef();
    const on = (name, next) => <button onClick={() => { set(next); last.current = name; }}>{name}</button>;
    return <p>at {n}! {on('up', n + 1)} {on('down', n - 1)} {on('reset', ${isBuggy} && last.current === 'down' ? n : 0)}</p>`);

const move = (name, next) => ({
  under: `${name}-check`,
  run: (world) => ((world.n = next(world.n)), world.page.press(world.page.get('button', name))),
});

function walk(source, compare = ({ page, n }) => page.expectShown(`at ${n}!`)) {
  const checks = collectChecks();
  explore({
    steps: 14,
    start: async ({ open }) => ({ page: await open(), n: 0 }),
    moves: { up: move('up', (n) => n + 1), down: move('down', (n) => n - 1), reset: move('reset', () => 0) },
    expect: compare,
  });
  return tryCheck(source, checks.get('explore').bodies[0]);
}

test('right work passes, and a bug in a pair of moves is told by its shortest story', async () => {
  expect(await walk(counter(false))).toEqual(PASSED);
  expect(await walk(counter(true))).toMatchObject({
    under: 'reset-check',
    steps: ['opened the page', 'pressed "down"', 'pressed "reset"'],
  });
});

test("a comparison may name its own rule, and a model's own mistake is the grader's", async () => {
  expect(
    await walk(counter(false), ({ page }) => under('shows', () => page.expectShown('absent'))),
  ).toMatchObject({ under: 'shows' });
  expect(await walk(counter(false), (world) => world.nothing.there)).toMatchObject({ status: 'error' });
});

test('the planner tries every pair of five moves within 32 steps', () => {
  const [planner, made] = [new Planner(), []];
  while (made.length < 32) {
    made.push(planner.next(made, ['a', 'b', 'c', 'd', 'e']));
    planner.note(made);
  }
  expect(new Set(made.slice(1).map((name, at) => made[at] + name)).size).toBe(25);
});

test('a missing await is named', async () => {
  const outcome = await tryCheck(counter(false), async ({ open }) => {
    const page = await open();
    void page.press(page.get('button', 'up')).catch(() => {});
  });
  expect(outcome).toMatchObject({ status: 'error', message: expect.stringContaining('"await"') });
});

test("a check that follows a model's moves fails under its own rule", async () => {
  const model = {
    start: async ({ open }) => ({ page: await open(), n: 0 }),
    moves: { down: move('down', (n) => n - 1), reset: move('reset', () => 0) },
    expect: ({ page, n }) => page.expectShown(`at ${n}!`),
  };
  const body = follow(model, 'down', 'down', 'reset');
  expect(await tryCheck(counter(false), body)).toEqual(PASSED);
  const { under: filedUnder, steps } = await tryCheck(counter(true), body);
  expect([filedUnder, steps.length]).toEqual([undefined, 4]);
});

test.each([
  [
    'its "when" is false',
    { moves: { down: { ...move('down', (n) => n - 1), when: ({ n }) => n === 0 } } },
    /move 2, "down"/,
  ],
  ['the walk is over', { isOver: ({ n }) => n < 0 }, /move 2, "down"/],
  ['the walk is over at once', { isOver: () => true }, /compared nothing/],
  ['there is no such move', { moves: {} }, /no move "down"/],
])("a move that cannot be followed, because %s, is the grader's fault", async (_, change, message) => {
  const model = {
    start: async ({ open }) => ({ page: await open(), n: 0 }),
    moves: { down: move('down', (n) => n - 1) },
    expect: ({ page, n }) => page.expectShown(`at ${n}!`),
    ...change,
  };
  expect(await tryCheck(counter(false), follow(model, 'down', 'down'))).toMatchObject({
    status: 'error',
    message: expect.stringMatching(message),
  });
});

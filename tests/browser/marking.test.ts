import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { serveMarking } from '../../src/classroom/marking/serve-marking.ts';
import { CODE, standIn, student } from '../classroom/marking/stand-in.ts';
import { launchChromium } from './chromium.ts';

let browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

const soon = (read) => expect.poll(read, { timeout: 30_000 });
const threeStudents = () => [student('ada', 'Ada'), student('bo', 'Bo', [2, 1]), student('cy', 'Cy')];

async function mark({ students = threeStudents(), code, ...options } = {}) {
  const session = standIn(students, code);
  const server = await serveMarking(session, 0);
  const page = await browser.newPage(options);
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => /Content Security/.test(message.text()) && trouble.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    await server.close();
    expect(trouble).toEqual([]);
  });
  await page.goto(server.url);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  return {
    session,
    server,
    page,
    press,
    type: (text) => page.keyboard.type(text),
    field: (name) => page.getByRole('textbox', { name, exact: true }),
    status: () => page.getByRole('status').textContent(),
    /** Waits until that student's page is ready for keys. */
    arrive: (name) => page.locator(`body:has(h1:text-is("${name}")) .points input:focus`).waitFor(),
  };
}

test('a class is marked from the keyboard alone', async () => {
  const { session, server, page, press, type, arrive } = await mark();
  await arrive('Ada');
  await type('1,5\n1\nNot bad, top notch.');
  await soon(() => page.locator('.how').innerText()).toMatch(/7.5 of 10[^]*that is 7.5/);
  expect(await page.getByRole('navigation', { name: 'Students' }).innerText()).toMatch(
    /2 of 3 done\s+Ada\s+done/,
  );
  await press('Escape', 'c', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  await type('Give it a type.');
  await press('Escape', 't');
  await arrive('Cy');
  expect(session.markOf('ada')).toMatchObject({
    rubric: [{ points: 1.5 }, { points: 1 }],
    comment: 'Not bad, top notch.',
    lineComments: [
      {
        kata: 'list',
        file: 'App.tsx',
        line: 4,
        code: 'const [items, setItems] = useState([]);',
        text: 'Give it a type.',
      },
    ],
  });
  await press('Control+Shift+Enter');
  await arrive('Bo');
  await press('Backspace', 'Control+Enter');
  await arrive('Cy');
  expect(session.markOf('bo').rubric[0].points).toBeUndefined();
  await press('Escape', 's', 'Home', 'Enter');
  await arrive('Ada');
  await type('0');
  await press('Shift+Tab', 'Enter');
  await server.finished;
  expect(session.markOf('ada').rubric[0].points).toBe(0);
  await page.getByText('Everything is saved').waitFor();
});

test('Tab passes a long file and a large class in a step each', async () => {
  const students = Array.from({ length: 60 }, (_, n) => student(`s${n}`, `Student ${n}`));
  const { page, press } = await mark({ students, code: CODE.repeat(20) });
  await press(...Array(7).fill('Tab'));
  expect(await page.locator('[data-kata=toggle] .code > :focus').getAttribute('aria-label')).toMatch(
    /^Line 1: import/,
  );
});

test.each(['3', '-1', 'two', '1e0'])('%s points out of 2 are refused in place', async (typed) => {
  const { session, page, press, type, field, status } = await mark();
  await type(typed);
  await press('Control+Enter');
  await page.getByText('Give a number from 0 to 2').waitFor();
  await page.locator('[aria-invalid=true]:focus').waitFor();
  expect([await field('Style').inputValue(), await status(), session.edits]).toEqual([
    typed,
    'Not saved',
    [],
  ]);
});

test('a failed save keeps the text and the student, until it works', async () => {
  const { session, page, press, field, status, arrive } = await mark();
  session.writeFault = 'adjustments.csv is open in another program.';
  await field('Comment').fill('A long thought');
  await press('Control+Enter');
  await page.getByText(session.writeFault).waitFor();
  await page.locator('textarea:focus').waitFor();
  expect([await field('Comment').inputValue(), await status()]).toEqual(['A long thought', 'Not saved']);
  session.writeFault = undefined;
  await press('Control+Enter');
  await arrive('Bo');
  expect(session.markOf('ada').comment).toBe('A long thought');
});

test('text outlives the server, and is saved when it is back', async () => {
  const { session, server, page, field, status } = await mark();
  await server.close();
  await field('Comment').fill('Still here');
  await page.getByText('does not answer').waitFor();
  const again = await serveMarking(session, Number(new URL(server.url).port));
  server.close = () => again.close();
  await page.getByRole('button', { name: 'Try again' }).dispatchEvent('click');
  await soon(status).toBe('Saved');
  expect(session.markOf('ada').comment).toBe('Still here');
});

test.each([
  ['Keep mine', 'Mine'],
  ['Use that', 'From the sheet'],
])('when the spreadsheet changed meanwhile, both values show: %s', async (choice, kept) => {
  const { session, page, field, status } = await mark();
  session.markOf('ada').comment = 'From the sheet';
  await field('Comment').fill('Mine');
  await page.getByText(/now has:\sFrom the sheet/).waitFor();
  expect([await field('Comment').inputValue(), session.markOf('ada').comment]).toEqual([
    'Mine',
    'From the sheet',
  ]);
  await page.getByRole('button', { name: choice }).click();
  await soon(status).toBe('Saved');
  expect([await field('Comment').inputValue(), session.markOf('ada').comment]).toEqual([kept, kept]);
});

test('typing during a slow save is no conflict with itself', async () => {
  const { session, press, type, field, status } = await mark();
  let open;
  session.gate = new Promise((resolve) => (open = resolve));
  await field('Comment').fill('One');
  await soon(() => session.edits.length).toBe(1);
  await type(' two');
  await press('Escape');
  open();
  await soon(status).toBe('Saved');
  expect(session.markOf('ada').comment).toBe('One two');
});

test('a tab that is hidden or closed saves without waiting for a pause', async () => {
  const { session, page, field } = await mark();
  await page.evaluate(() => void (window.setTimeout = () => 0));
  await field('Comment').fill('Hidden');
  await page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    delete document.hidden;
  });
  await soon(() => page.getByRole('status').textContent()).toBe('Saved');
  await field('Comment').fill('Closed');
  page.on('dialog', (dialog) => dialog.accept());
  await page.close({ runBeforeUnload: true });
  await soon(() => session.markOf('ada').comment).toBe('Closed');
});

test('a comment whose line moved or went is edited under its stored place', async () => {
  const ada = student('ada', 'Ada');
  const moved = { kata: 'list', file: 'App.tsx', line: 2, code: '<ul>', text: 'Name the list.' };
  const gone = { kata: 'list', file: 'Old.tsx', line: 9, code: 'var x;', text: 'Use const.' };
  ada.marks[0].lineComments = [{ ...moved }, { ...gone }];
  const { session, page, press, field, status } = await mark({ students: [ada] });
  await field('Comment on line 9').fill('Use let.');
  await field('Comment on line 6').fill('');
  await press('Escape');
  await field('Comment on line 6').waitFor({ state: 'detached' });
  await soon(status).toBe('Saved');
  expect(session.markOf('ada').lineComments).toEqual([
    { ...moved, text: '' },
    { ...gone, text: 'Use let.' },
  ]);
  for (const line of [3, 8])
    await page
      .getByRole('button', { name: `Line ${line}:` })
      .first()
      .click({ delay: 20 });
  expect(await page.locator('.code label').allInnerTexts()).toEqual(['Comment on line 8']);
});

test('import files that could not be written are told, also at the end', async () => {
  const { session, page, type } = await mark();
  session.problem = 'canvas.csv is open in another program.';
  await type('2\n');
  await page.getByText(session.problem).waitFor();
  await page.getByRole('button', { name: 'Finish' }).click();
  await page.getByRole('heading', { name: 'Finished' }).waitFor();
  expect(await page.locator('body').innerText()).toContain(session.problem);
});

test('it fits a phone', async () => {
  const { page } = await mark({ viewport: { width: 360, height: 700 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

import { expect, test } from 'vitest';
import { backgroundOf } from '../../../src/grading/kit/index.ts';
import { app, PASSED, tryCheck } from './try-check.ts';

test('text counts as shown just as the briefs say', async () => {
  const files = {
    'App.tsx': app(
      `return <div>
        <style>{'.tagged { display: none }'}</style>
        <p hidden>h1</p><p className={styles.off}>h2</p><p className="tagged">h3</p>
        <details><summary>s1</summary>h4<p>h5</p></details>
        <div style={{ visibility: 'hidden' }}>h6<b style={{ visibility: 'visible' }}>s2</b></div>
        <p className="layered">h7</p><p className="wide">h8</p><p className="narrow">s3</p>
        <div className="outer"><p>h9</p><p className="back">s4</p></div>
        <p style={{ opacity: 0 }}>s5</p><p className="variable">h10</p><dialog>h11</dialog>
      </div>`,
      `import styles from './a.module.css'; import './b.css';`,
    ),
    'a.module.css': '.off { display: none }',
    'b.css': `@layer base { .layered { display: none } }
      @media (min-width: 600px) { .wide { display: none } } @media (max-width: 600px) { .narrow { display: none } }
      .outer { .back { display: block } p { display: none } }
      :root { --how: none } .variable { display: var(--how) }`,
  };
  const outcome = await tryCheck(files, async ({ open }) => {
    expect((await open()).text()).toBe('s1 s2 s3 s4 s5');
  });
  expect(outcome).toEqual(PASSED);
});

test('quotes, escapes, comments and deep brackets in CSS are read as a browser reads them', async () => {
  const files = {
    'App.tsx': app(
      `return <div>
        <a href="#:hover">h1</a><p className="deep">h2</p><p className="größe">h3</p>
        <p ref={(p) => p?.setAttribute('style', '/* a: b; */ display: none')}>h4</p>
        <p className="quoted">s1</p>
        <style>{'.quoted { margin: 1px /* 2px */ 3px }'}</style>
      </div>`,
      `import './a.css';`,
    ),
    'a.css': `[href="#:hover"] { display: none }
      .deep { display: var(--a, var(--b, var(--c, var(--d, var(--e, none))))) }
      .größe { display: none }`,
  };
  const outcome = await tryCheck(files, async ({ open }) => {
    const page = await open();
    expect(page.text()).toBe('s1');
    const { window } = page;
    expect(window.getComputedStyle(window.document.querySelector('.quoted')).marginRight).toBe('3px');
  });
  expect(outcome).toEqual(PASSED);
});

test('a background colour is read in any spelling, and never from one that a browser drops', async () => {
  const files = {
    'App.tsx': app(
      `return <>
        <p style={{ background: '#010203' }} /><p style={{ backgroundColor: 'rgb(1 2 3)' }} />
        <p className="by-variable" style={{ '--r': 1, '--rest': '2, 3' }} />
        <p style={{ background: 'url(a.png) no-repeat rgba(1, 2, 3, 1)' }} />
        <p style={{ color: '#010203', background: 'currentColor' }} />
        <p style={{ background: '#12345' }} /><p style={{ color: '#010203' }} />
      </>`,
      `import './a.css';`,
    ),
    'a.css': '.by-variable { background: rgb(var(--r), var(--rest)) }',
  };
  const outcome = await tryCheck(files, async ({ open }) => {
    const colours = (await open()).select('p').map(backgroundOf);
    expect(colours).toEqual([
      ...Array(5).fill({ red: 1, green: 2, blue: 3, alpha: 1 }),
      undefined,
      undefined,
    ]);
  });
  expect(outcome).toEqual(PASSED);
});

test.each([
  ['<><label>Email</label><input /></>', 'textbox', /label "Email" is not tied/],
  ['<div onClick={() => {}}>Email</div>', 'button', /in a <div>, which is not a button/],
  ['<button hidden>Email</button>', 'button', /it is hidden/],
  ['<button aria-label="Send">Email</button>', 'button', /its name is "Send"/],
])('a control that is not found in %s gets its likely cause', async (jsx, role, cause) => {
  const outcome = await tryCheck(
    app(`return ${jsx}`),
    async ({ open }) => void (await open()).get(role, 'email'),
  );
  expect(outcome).toMatchObject({ status: 'failed', cause: expect.stringMatching(cause) });
});

test("Vitest's assertions and Testing Library's queries fail in plain words", async () => {
  const source = app('return <p>4</p>');
  expect(
    await tryCheck(source, async ({ open }) => expect(Number((await open()).text()), 'the count').toBe(5)),
  ).toMatchObject({ steps: ['opened the page'], expected: 'the count to be 5', saw: '4' });
  expect(
    await tryCheck(source, async ({ open }) => void (await open()).screen.getByText('five')),
  ).toMatchObject({
    status: 'failed',
    saw: expect.not.stringContaining('<body'),
  });
});

test("a grader's own mistake is never the student's failure", async () => {
  const outcome = await tryCheck(app('return null'), async ({ open }) =>
    (await open()).all('button')[0]!.click(),
  );
  expect(outcome.status).toBe('error');
});

test('the children of a flex box are separate words in a name', async () => {
  const source = app(`return <button style={{ display: 'flex' }}><i>cart</i><span>Add</span></button>`);
  const outcome = await tryCheck(source, async ({ open }) => {
    expect((await open()).all('button', 'add').length).toBe(1);
  });
  expect(outcome).toEqual(PASSED);
});

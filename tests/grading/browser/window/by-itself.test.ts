import { expect, test } from 'vitest';
import { measure } from '../../../../src/grading/kit/index.ts';
import { app, PASSED, tryCheck } from '../../kit/try-check.ts';

test('a modal dialog takes the focus, closes on Escape, and gives the focus back', async () => {
  const source = app(`const box = useRef();
    return <><button onClick={() => box.current.showModal()}>Open</button><dialog ref={box}><button>Inside</button></dialog></>`);
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open();
    await page.press(page.get('button'));
    expect(page.focused.textContent).toBe('Inside');
    await page.key('Escape');
    expect([page.text(), page.focused.textContent]).toEqual(['Open', 'Open']);
  });
  expect(outcome).toEqual(PASSED);
});

test('an animation ends when its CSS says', async () => {
  const source = app(
    `const [word, set] = useState('runs'); return <p style={{ animation: 'fade 2s 1s' }} onAnimationEnd={(event) => set(event.animationName)}>{word}</p>`,
  );
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open();
    expect(page.text()).toBe('runs');
    await page.wait(1600);
    expect(page.text()).toBe('fade');
  });
  expect(outcome).toEqual(PASSED);
});

test('a measure that depends on the font is said to, and never read as 0', async () => {
  const source = app(
    `return <><div id="a" style={{ display: 'grid', gap: 'calc(1rem + 4px)', lineHeight: '30px' }}><b>one</b><b>two</b></div><div id="b">text</div></>`,
  );
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open();
    expect(measure(page.select('#a')[0], 'height')).toBe(80);
    measure(page.select('#b')[0], 'height');
  });
  expect(outcome).toMatchObject({ status: 'failed', saw: 'one that depends on the font' });
});

import { expect, test } from 'vitest';
import { app, PASSED, tryCheck } from '../../kit/try-check.ts';

test('key events carry keyCode and which', async () => {
  const source = app(`const [log, setLog] = useState('');
    const note = (e) => setLog((old) => old + ' ' + e.nativeEvent.keyCode + '/' + e.which);
    return <><input onKeyDown={note} onKeyPress={note} onKeyUp={note} />{log}</>`);
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open();
    await page.type(page.get('textbox'), 'a');
    await page.key('Enter');
    expect(page.text()).toBe('65/65 97/97 65/65 13/13 13/13 13/13');
  });
  expect(outcome).toEqual(PASSED);
});

test('React renders between a keydown and the click that it causes', async () => {
  const source = app(`const [count, setCount] = useState(0);
    const add = () => setCount(count + 1);
    return <button autoFocus onKeyDown={add} onClick={add}>{count}</button>`);
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open();
    await page.key('Enter');
    expect(page.text()).toBe('2');
  });
  expect(outcome).toEqual(PASSED);
});

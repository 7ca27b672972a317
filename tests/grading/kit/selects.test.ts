import { expect, test } from 'vitest';
import { choiceOf } from '../../../src/grading/kit/index.ts';
import { app, PASSED, tryCheck } from './try-check.ts';

const STATE = `const sizes = ['Small', 'Medium', 'Large'];
  const [size, setSize] = useState('Small');
  const [active, setActive] = useState();
  const choose = (one) => (setSize(one), setActive());`;

const KINDS = {
  'an input whose rows have no role': `return <div><div>
    <input role="combobox" aria-label="Size" readOnly aria-activedescendant={active === undefined ? undefined : 'at' + active}
      onClick={() => setActive(0)}
      onKeyDown={({ key }) => (key === 'Enter' ? choose(sizes[active]) : setActive((active + 1) % 3))} />
    <span>{size}</span></div>
    {active !== undefined && <div role="listbox"><div role="option" id={'at' + active} aria-label={sizes[active]} /></div>}
  </div>;`,
  'a button that opens a listbox': `return <>
    <button aria-haspopup="listbox" aria-label="Size" onClick={() => setActive(0)}>{size}</button>
    {active === 0 && <ul role="listbox">{sizes.map((one) => <li key={one} role="option" onClick={() => choose(one)}>{one}</li>)}</ul>}
  </>;`,
};

test.each(Object.entries(KINDS))('%s counts as a select', async (_, body) => {
  const outcome = await tryCheck(app(STATE + body), async ({ open }) => {
    const page = await open();
    expect([choiceOf(page.get('combobox', 'size')), page.all('textbox')]).toEqual(['Small', []]);
    await page.pick(page.get('combobox', 'size'), 'large');
    expect(choiceOf(page.get('combobox', 'size'))).toBe('Large');
  });
  expect(outcome).toEqual(PASSED);
});

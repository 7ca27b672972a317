import { expect, test } from 'vitest';
import { app, PASSED, tryCheck } from './try-check.ts';

test.each([
  ['a pop-up with no role', '<div><button>Cancel</button><button onClick={yes}>OK</button></div>', 'pressed'],
  [
    'a question inside a row',
    '<li><span><button onClick={yes}>Yes</button><button>No</button></span></li>',
    'pressed',
  ],
  ["a row's own buttons", '<li><button onClick={yes}>Delete</button><button>Edit</button></li>', 'waiting'],
  [
    'a row that is being edited',
    '<li><button>Save</button><button>Cancel</button><button onClick={yes}>Delete</button></li>',
    'waiting',
  ],
])('confirm() on %s', async (_, buttons, text) => {
  const work = app(
    `const [state, set] = useState('waiting'); const yes = () => set('pressed'); return <>{state}${buttons}</>;`,
  );
  const outcome = await tryCheck(work, async ({ open }) => {
    const page = await open();
    await page.confirm();
    page.expectShown(text);
  });
  expect(outcome).toEqual(PASSED);
});

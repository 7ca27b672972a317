import { expect, test } from 'vitest';
import { app, PASSED, tryCheck } from '../../kit/try-check.ts';

test.each([
  ['structuredClone', 'structuredClone({ a: [new Map()] }).a[0] instanceof Map'],
  ['form.fieldName', "form.item.value === 'x' && form.name.value === 'y' && form[0] === form.item"],
  ['innerText', "form.innerText === 'Go'"],
  ['matchMedia', "matchMedia('(min-width: 1px)').matches"],
  ['CSS.escape', String.raw`CSS.escape('1é:') === '\\31 é\\:'`],
  ['ResizeObserver', '(new ResizeObserver(() => {}).observe(form), true)'],
  ['showModal', "(form.querySelector('dialog').showModal(), form.querySelector('dialog').open)"],
  ['scrollIntoView and alert', "(form.scrollIntoView(), scrollTo(0, 0), alert('a'), confirm('b'))"],
  ['geolocation', '(navigator.geolocation.getCurrentPosition(() => {}), true)'],
  ['crypto.randomUUID', 'crypto.randomUUID().length === 36'],
  [
    'dates',
    "new Date() instanceof Date && Date.now() > 1e12 && new Intl.DateTimeFormat('en').format(new Date())",
  ],
  ['props of its own realm', 'props.items instanceof Array'],
  ['abort signals', "AbortSignal.any([AbortSignal.timeout(5)]) && new Request('/a').url.endsWith('/a')"],
  ['queueMicrotask', '(queueMicrotask(() => {}), requestAnimationFrame(() => {}) > 0)'],
])('%s works as in a browser', async (_, condition) => {
  const source = app(`const [ok, setOk] = useState(false);
    const submit = (event) => { event.preventDefault(); const form = event.target; setOk(${condition}); };
    return <><form onSubmit={submit}>
      <input name="item" defaultValue="x" /><input name="name" defaultValue="y" /><button>Go</button><dialog />
    </form>{ok && 'fine'}</>`);
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open({ props: { items: [] } });
    await page.press(page.get('button'));
    page.expectShown('fine');
  });
  expect(outcome).toEqual(PASSED);
});

test('a slider moves, within its own range', async () => {
  const source = app(`const [value, setValue] = useState(0);
    return <><input type="range" max={200} value={value} onChange={(e) => setValue(e.target.value)} />{value}</>`);
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open();
    await page.slide(page.get('slider'), 255);
    expect(page.text()).toBe('200');
  });
  expect(outcome).toEqual(PASSED);
});

test('a form action runs, and is no page load', async () => {
  const source = app(`const [said, say] = useState('');
    return <form action={(data) => say(data.get('word'))}><input name="word" />{said}</form>`);
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open();
    await page.type(page.get('textbox'), 'a{[b');
    await page.key('Enter');
    expect([page.text(), page.loads]).toEqual(['a{[b', 0]);
  });
  expect(outcome).toEqual(PASSED);
});

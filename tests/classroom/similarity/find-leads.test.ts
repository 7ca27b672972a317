import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { findLeads } from '../../../src/classroom/similarity/find-leads.ts';
import { passing, resultsOf } from '../../reports/made-up-results.ts';
import { scratch } from '../../scratch.ts';
import { DISGUISED, INDEPENDENT, ORIGINAL } from './made-up-code.ts';

async function leads(works, starterText = '') {
  const starter = scratch();
  writeFileSync(path.join(starter, 'App.tsx'), starterText);
  const results = resultsOf(...Object.keys(works).map((id) => ({ id, katas: [passing('list')] })));
  const codeOf = async (id) => [{ kata: 'list', name: 'App.tsx', text: works[id] }];
  const [{ pairs }] = await findLeads(results, [{ id: 'list', paths: { starter } }], codeOf);
  return pairs;
}

test('a disguised copy is found, with its lines, and independent work is not', async () => {
  const pairs = await leads({ a: ORIGINAL, b: INDEPENDENT, c: DISGUISED, d: 'does not ( parse', e: '' });
  expect(pairs).toMatchObject([{ similarity: 1, left: { id: 'a' }, right: { id: 'c' } }]);
  expect(pairs[0].left.matches[0].lines).toContain(9);
  expect(pairs[0].left.matches[0].lines).not.toContain(1);
});

test('a copy with code added is still found', async () => {
  const padded = DISGUISED.replace(
    'const tick',
    'useEffect(() => { document.title = `${things.length}` }, [things])\nconst tick',
  );
  const [pair] = await leads({ a: ORIGINAL, b: padded });
  expect(pair.similarity).toBeGreaterThan(0.8);
  expect(pair.similarity).toBeLessThan(1);
});

test('the starter does not count', async () => {
  const works = { a: `${ORIGINAL}\nconst a = 1;`, b: `if (b) b();\n${ORIGINAL}` };
  expect(await leads(works)).toHaveLength(1);
  expect(await leads(works, ORIGINAL)).toEqual([]);
});

test('the answer that most of a class gives does not count', async () => {
  const usual = Object.fromEntries('abcdefgh'.split('').map((id) => [id, ORIGINAL]));
  expect(await leads({ ...usual, y: INDEPENDENT, z: INDEPENDENT })).toMatchObject([
    { left: { id: 'y' }, right: { id: 'z' } },
  ]);
});

test('a very short answer is no lead, even when it is the same', async () => {
  const short = `export default function App({ text }) {
    const [shown, setShown] = useState(false);
    return <div><button onClick={() => setShown(!shown)}>Toggle</button>{shown && <p>{text}</p>}</div>;
  }`;
  expect(await leads({ a: short, b: short })).toEqual([]);
});

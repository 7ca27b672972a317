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

/** Two teams of four with one piece of work, and a third with its own. */
const teams = (tie, red = () => ORIGINAL) =>
  Object.entries({ red, blue: () => DISGUISED, green: () => INDEPENDENT }).flatMap(([team, text]) =>
    [0, 1, 2, 3].map((at) => ({ id: team + at, text: text(at), ...tie(team, at) })),
  );

async function pairsOf(students) {
  const results = resultsOf(...students.map((one) => ({ ...one, katas: [passing('list')] })));
  const codeOf = async (id) => [
    { kata: 'list', name: 'App.tsx', text: students.find((one) => one.id === id).text },
  ];
  const [{ pairs }] = await findLeads(results, [], codeOf);
  return pairs.map(({ left, right }) => `${left.id} ${right.id}`);
}

test.each([
  ['a shared hand-in', (team, at) => (at > 0 ? { sharedFrom: `${team}0` } : {})],
  ["a team's hand-in", (team) => ({ team: { handIn: team } })],
  ['one commit', (group) => ({ student: { group }, handedIn: { at: '', commit: group } })],
  ['like uploads', (group) => ({ student: { group } })],
])('a team that is tied by %s counts once', async (_, tie) => {
  expect(await pairsOf(teams(tie))).toEqual(['red0 blue0']);
});

test("teammates' uploads may differ a little", async () => {
  const edited = (at) => `${ORIGINAL}\n${'console.log(a.b + 1 * c[2]);'.repeat(at)}`;
  expect(await pairsOf(teams((group) => ({ student: { group } }), edited))).toEqual(['red0 blue0']);
});

test('one commit in two groups is a lead', async () => {
  const one = (id) => ({ id, text: ORIGINAL, student: { group: id }, handedIn: { at: '', commit: 'abc' } });
  expect(await pairsOf([one('a'), one('b')])).toEqual(['a b']);
});

test('a copy within a tutorial group is listed, after those across groups', async () => {
  const one = (id, group, text) => ({ id, text, student: { group } });
  const students = [
    one('a', 'Monday', ORIGINAL),
    one('b', 'Monday', ORIGINAL),
    one('c', 'Monday', INDEPENDENT),
    one('d', 'Monday', 'for (const a of b) if (a.c > 1) while (d[a]) { e = f ? g : h.i + 2; }'),
    one('e', 'Friday', INDEPENDENT),
  ];
  expect(await pairsOf(students)).toEqual(['c e', 'a b']);
});

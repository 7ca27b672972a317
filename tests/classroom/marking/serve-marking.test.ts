import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { markingPage } from '../../../src/classroom/marking/marking-page.ts';
import { serveMarking } from '../../../src/classroom/marking/serve-marking.ts';
import { forHostileText } from '../../reports/hostile-text.ts';
import { resultsOf, saying } from '../../reports/made-up-results.ts';
import { standIn, student } from './stand-in.ts';

const STYLE = { submission: 'bo', assignment: 'Week 1', kind: 'rubric', name: 'Style', value: 2 };

async function serve(submissions = [student('ada', 'Ada', [2, 1]), student('bo', 'Bo')]) {
  const session = standIn(submissions);
  const server = await serveMarking(session, 0);
  onTestFinished(() => server.close());
  const ask = (path, { method = 'GET', headers = {}, body } = {}) =>
    new Promise((resolve, reject) => {
      request(new URL(path, server.url), { method, headers }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, text });
      })
        .on('error', reject)
        .end(body);
    });
  const own = { origin: new URL(server.url).origin, 'content-type': 'application/json' };
  const post = (path, value, headers = own) =>
    ask(path, { method: 'POST', headers, body: JSON.stringify(value) });
  return { session, server, ask, post, own };
}

test('it opens at the first student with points to give, and leaves out work that is nobody’s', async () => {
  const excused = student('cy', 'Cy');
  excused.marks[0].excused = true;
  const stray = student('stray', 'Stray', [], { unmatched: true });
  const { ask } = await serve([stray, excused, student('ada', 'Ada', [2, 1]), student('b&o', 'Bo')]);
  const { location } = (await ask('/')).headers;
  const { text } = await ask(location);
  expect(text).toContain('<h1>Bo</h1>');
  expect(text).toContain('2 of 3 done');
  expect(text).not.toContain('Stray');
  expect((await ask('/?student=stray')).status).toBe(404);
});

test('only its own page may read or save', async () => {
  const { session, ask, post, own } = await serve();
  const answers = await Promise.all([
    ask('/?student=bo', { headers: { host: 'rebound.example' } }),
    post('/save', STYLE, { ...own, origin: 'https://other.example' }),
    post('/save', STYLE, { 'content-type': 'application/json' }),
    post('/finish', {}, { 'content-type': 'application/json' }),
    post('/save', STYLE, { ...own, 'content-type': 'text/plain' }),
    post('/save', { ...STYLE, name: 'x'.repeat(300_000) }),
    post('/save', { ...STYLE, value: '2' }),
    post('/save', { ...STYLE, value: -1 }),
    ask('/save', { method: 'POST', headers: own, body: '{' }),
    ask('/save'),
  ]);
  expect(answers.map(({ status }) => status)).toEqual([403, 403, 403, 403, 415, 413, 400, 400, 400, 404]);
  expect(session.edits).toEqual([]);
  const { headers, text } = await ask('/?student=bo');
  expect(headers['content-security-policy']).toBe("frame-ancestors 'none'");
  expect(text).toMatch(/default-src &#39;none&#39;; style-src &#39;sha256-/);
  expect(text).not.toContain('unsafe-');
});

test('a save that is repeated is no conflict, and one against another value is', async () => {
  const { post } = await serve();
  const save = async (edit) => JSON.parse((await post('/save', edit)).text);
  expect(await save(STYLE)).toMatchObject({ outcome: 'saved', stored: 2 });
  expect(await save(STYLE)).toMatchObject({ outcome: 'saved', stored: 2 });
  expect(await save({ ...STYLE, value: 1 })).toMatchObject({ outcome: 'changed', stored: 2 });
});

test('adjustments that cannot be read are told, until they are mended', async () => {
  const { session, ask } = await serve();
  session.readFault = 'Row 3 has <no> student.';
  expect(await ask('/')).toMatchObject({ status: 503, text: expect.stringContaining('Row 3 has &#60;no') });
  session.readFault = undefined;
  expect((await ask('/?student=bo')).status).toBe(200);
});

test('Finish waits for a save that is under way, and refuses a later one', async () => {
  const { session, server, post, ask } = await serve();
  let open;
  session.gate = new Promise((resolve) => (open = resolve));
  const saving = post('/save', STYLE);
  await expect.poll(() => session.edits.length).toBe(1);
  const styleAtFinish = server.finished.then(() => session.markOf('bo').rubric[0].points);
  const finishing = post('/finish', {});
  await expect.poll(async () => (await post('/save', {})).status).toBe(409);
  open();
  expect(await styleAtFinish).toBe(2);
  expect([(await saving).status, (await finishing).status, (await ask('/')).status]).toEqual([200, 200, 303]);
});

test('a team’s work is said to be so, to each member', async () => {
  const { ask } = await serve([
    student('ada', 'Ada'),
    student('bo', 'Bo', [], { sharedFrom: 'ada' }),
    student('cy', 'Cy', [], { team: { handIn: 'red' } }),
    student('dee', 'Dee', [], { team: { handIn: 'red' } }),
    student('eli', 'Eli'),
  ]);
  const mates = async (id) =>
    /team's work, shared with (\w+)\./.exec((await ask(`/?student=${id}`)).text)?.[1];
  expect(await Promise.all(['ada', 'bo', 'cy', 'eli'].map(mates))).toEqual(['Bo', 'Ada', 'Dee', undefined]);
});

test('hostile text adds no element or attribute to the page', () => {
  const markup = (text) => {
    const line = text.replace(/\s/g, '_');
    const lineComments = [text, `${text}2`].map((file) => ({
      kata: 'list',
      file,
      line: 1,
      code: `a${line}`.replace(/\u202e/g, '\\u202e'),
      text,
    }));
    const marks = [
      { assignment: text, steps: [text], comment: text, rubric: [{ name: text, outOf: 1 }], lineComments },
    ];
    const submission = { ...saying(text), marks };
    const course = { name: text, assignments: [{ name: text, katas: ['list'], points: 1 }] };
    const code = [{ kata: 'list', name: text, text: `a${line}` }];
    return String(markingPage({ ...resultsOf(submission), course }, submission, code, text)).match(
      /<\/?\w*|[>"']/g,
    );
  };
  const expected = markup('x');
  forHostileText((text) => expect(markup(text)).toEqual(expected), 40);
});

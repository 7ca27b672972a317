import { randomUUID } from 'node:crypto';
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { madePackFile, saveMadePack } from '../../../src/interview/pack/made-packs.ts';
import { findPack } from '../../../src/interview/review/find-pack.ts';
import { readTerms } from '../../../src/interview/review/read-terms.ts';
import { scratch } from '../../scratch.ts';
import { catalog, sitting } from '../sitting.ts';

const about = (pack) => path.join(pack.dir, 'kata-workspace.json');
const claim = (pack, id, minutes = 90) =>
  writeFileSync(about(pack), JSON.stringify({ version: 1, katas: ['tabs'], interview: { minutes, id } }));
const startWith = (pack, fields) =>
  writeFileSync(pack.timeline, JSON.stringify({ ...pack.events()[0], ...fields }));
const claimEverywhere = (pack, id) => (claim(pack, id), startWith(pack, { pack: id }));

async function termsAfter(edit, given = {}) {
  const pack = sitting();
  pack.start();
  edit(pack);
  const wrapper = scratch();
  renameSync(pack.dir, path.join(wrapper, 'sam'));
  const terms = await readTerms(await findPack(wrapper, DEFAULT_LIMITS), catalog, given);
  return {
    terms: `${terms.katas.map(({ id }) => id).join()} (${terms.sources.tasks}) in ${terms.minutes} (${terms.sources.minutes})`,
    said: terms.cautions.join(' '),
  };
}

function otherPack() {
  const id = randomUUID();
  saveMadePack(id, { name: 'kim', katas: ['tabs'], minutes: 90 });
  return id;
}

test.each([
  ['nothing changed', () => {}, /^$/],
  ['other terms', (pack) => claim(pack, pack.id), /was changed.*not list toggle.*lists tabs.*90 minutes/],
  ['no id in its file', (pack) => claim(pack), /was changed/],
  ['no timeline', (pack) => (claim(pack, pack.id), rmSync(pack.timeline)), /was changed/],
  ['its file deleted', (pack) => rmSync(about(pack)), /is missing/],
  ['its file damaged', (pack) => claim(pack, pack.id, 1e9), /is damaged/],
  ['terms in its events', (pack) => startWith(pack, { minutes: 90, pack: 7 }), /^$/],
  ["another pack's id", (pack) => claim(pack, otherPack()), /"kim".*--katas tabs --minutes 90/],
])("the interviewer's record wins over a hand-in with %s", async (_, edit, said) => {
  expect(await termsAfter(edit)).toEqual({
    terms: 'toggle (record) in 30 (record)',
    said: expect.stringMatching(said),
  });
});

const rewriteRecord = (from, to) => (pack) => {
  claim(pack, pack.id);
  writeFileSync(madePackFile(pack.id), readFileSync(madePackFile(pack.id), 'utf8').replace(from, to));
};

test.each([
  ['no id', (pack) => claimEverywhere(pack), /no pack's id/],
  ['a path for an id', (pack) => claimEverywhere(pack, `../interviews/${pack.id}`), /no pack's id/],
  ['an unknown id', (pack) => claimEverywhere(pack, randomUUID()), /no record of this pack/],
  ['a damaged record', rewriteRecord('}', ''), /is damaged/],
  ['a newer record', rewriteRecord('"version": 1', '"version": 2'), /newer version/],
])("with %s, the terms are the hand-in's claim", async (_, edit, said) => {
  expect(await termsAfter(edit)).toEqual({
    terms: 'tabs (hand-in) in 90 (hand-in)',
    said: expect.stringMatching(said),
  });
});

test.each([
  [{ minutes: 45 }, () => {}, 'toggle (record) in 45 (flag)'],
  [{ katas: 'accordion' }, () => {}, 'accordion (flag) in 30 (record)'],
  [{ katas: 'toggle' }, (pack) => claimEverywhere(pack), 'toggle (flag) in 90 (hand-in)'],
])('%j wins for its own part', async (given, edit, terms) => {
  expect(await termsAfter(edit, given)).toMatchObject({ terms });
});

import { expect, test } from 'vitest';
import { gradeReview } from '../../../src/grading/pull-request/grade-review.ts';
import { outcomeSentence, reviewCard } from '../../../src/interview/pull-request/review-card.ts';
import { reviewHtml } from '../../../src/interview/pull-request/review-html.ts';
import { reviewMarkdown } from '../../../src/interview/pull-request/review-markdown.ts';
import { commentsJson, DIFF, onPrice, onSteps, ownReview } from '../../grading/pull-request/own-review.ts';

function cardOf(handedIn, { due = handedIn, beside = {}, changes = {} } = {}) {
  const { kata, workOf } = ownReview(changes);
  const grade = (work) => ({ ...gradeReview(kata, work), untouched: work.untouched, notes: work.notes });
  const work = workOf(handedIn, beside);
  return reviewCard({
    kata,
    work,
    saves: [],
    atHandIn: grade(work),
    atDeadline: due ? grade(workOf(due)) : undefined,
  });
}
const texts = (comments) => comments.map(({ text }) => text);
const bothForms = (card) => [String(reviewHtml(card)), reviewMarkdown(card).join('\n\n')];

test('each comment is set beside a fault or an oddity, or listed with the rest', () => {
  const comments = [
    onPrice(11, 'Guard gone', { removed: true }),
    onPrice(13, 'By zero'),
    onPrice(11, 'Mutates'),
    onSteps(2, 'Next to it'),
    onSteps(99, 'Nowhere'),
  ];
  const card = cardOf(commentsJson(comments));
  expect(outcomeSentence(card)).toBe('Pointed at 1 of 2 faults, with 5 comments.');
  expect(card.faults.map((fault) => [fault.pointed, texts(fault.comments)])).toEqual([
    ['yes', ['Guard gone', 'By zero']],
    ['no', []],
  ]);
  expect([texts(card.oddities[0].comments), texts(card.others)]).toEqual([
    ['Mutates'],
    ['Next to it', 'Nowhere'],
  ]);
  expect(card).toMatchObject({ cautions: [], verdict: 'Request changes', summary: 'Not yet.' });
  for (const form of bothForms(card))
    expect(form).toMatch(/Guard gone[^]*Not pointed at[^]*Mutates[^]*not in the diff[^]*Nowhere[^]*Not yet/);
});

test('a comment on every line is said to tell little', () => {
  const all = Array.from({ length: 31 }, (_, at) => onSteps(at + 1, 'Hm'));
  const card = cardOf(commentsJson([...all, onPrice(13, 'Hm')]));
  expect(card.outcome).toBe('Pointed at 2 of 2 faults, with 32 comments, so many that hits say little.');
  expect(card.faults.map(({ pointed }) => pointed)).toEqual(['scattered', 'scattered']);
});

test('the outcome is that at the deadline, and later words are marked', () => {
  const due = commentsJson([onPrice(13, 'Hm'), onSteps(5, 'Oops')], {});
  const card = cardOf(commentsJson([onPrice(13, 'By zero'), onSteps(1, 'Password')]), { due });
  expect(outcomeSentence(card)).toMatch(
    /^By the deadline, pointed at 1 of 2 .* At hand-in, pointed at 2 of 2/,
  );
  expect(card.faults.map(({ pointed, comments }) => [pointed, comments[0].text])).toEqual([
    ['yes', 'Hm\n\n(Changed after the deadline to) By zero'],
    ['late', '(After the deadline) Password'],
  ]);
  expect(texts(card.others)).toEqual(['Oops\n\n(Deleted after the deadline)']);
  expect(card.verdict).toBe('(After the deadline) Request changes');
});

test('with no record, the outcome is said to be that at hand-in', () => {
  expect(cardOf(commentsJson([onPrice(13, 'Zero')]), { due: null }).outcome).toMatch(/^At hand-in, pointed/);
});

test("the hand-in's own diff is not used", () => {
  const moved = DIFF.replace("password = 'hunter2'", 'step = 0').replace('step0 = 0', "password = 'hunter2'");
  const card = cardOf(commentsJson([onSteps(2, 'Here')]), { beside: { 'changes.diff': moved } });
  expect([card.faults[1].pointed, card.cautions]).toEqual([
    'no',
    [expect.stringMatching(/changes.diff were not used/)],
  ]);
});

test('a damaged file is shown as it is, and counts as no miss', () => {
  const card = cardOf('{ "comments": [ my words', { beside: { 'notes.md': 'more words' } });
  expect(card.outcome).toBe('Their comments.json is damaged, so no comments were counted.');
  for (const form of bothForms(card)) {
    expect(form).toMatch(/not valid JSON[^]*my words[^]*notes.md[^]*more words/);
    expect(form).not.toContain('Not pointed at');
  }
});

test("a candidate's words stay text", () => {
  const words = '<img src=x>\n# [link](x) \u202e\u001b[2J';
  const comments = [onPrice(13, words), { file: words, line: 1, text: words }];
  const [page, markdown] = bothForms(cardOf(commentsJson(comments, { summary: words })));
  expect(page).not.toContain('<img');
  expect(markdown).not.toMatch(/(?<!\\)<img|^(> )?# |(?<!\\)\[link/m);
  for (const control of ['\u202e', '\u001b']) expect(page + markdown).not.toContain(control);
});

test('words from the solution are a lead', () => {
  const card = cardOf(
    commentsJson([onPrice(13, 'the guard is gone so that a basket with nothing in it is divided')]),
  );
  expect(card.cautions).toEqual([expect.stringMatching(/same as in solutions\/prices/)]);
  expect(outcomeSentence(card)).toMatch(/words are the solution's/);
});

test('without the list of faults, the comments are still shown', () => {
  const card = cardOf(commentsJson([onPrice(13, 'Zero')]), {
    changes: { 'solutions/prices/faults.yaml': undefined },
  });
  expect([card.outcome, texts(card.others)]).toEqual(['1 comment.', ['Zero']]);
  expect(card.cautions).toEqual([expect.stringMatching(/no solutions\/prices\/faults.yaml here/)]);
});

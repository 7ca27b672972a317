import { expect, test } from 'vitest';
import { inertMarkup } from '../../../src/reports/replay/inert-markup.ts';
import { steppers } from '../../../src/reports/replay/steppers.ts';
import { usedCss } from '../../../src/reports/replay/used-css.ts';
import { kata, replayed } from '../made-up-results.ts';

const textsOf = (...checks) => [...steppers([kata('list', checks)]).values()].map(String);
const framesIn = (text) => text.split('<iframe').length - 1;

test('what a page looks like is kept', () => {
  const page = `<body class="a"><svg viewbox="0 0 1 1"><use href="#i"/></svg><img src="data:image/png;base64,AA"><input value="1 &#60; 2" checked="" data-kata-used=""></body>`;
  expect(inertMarkup(page).markup).toBe(page);
  expect(inertMarkup('<style>p > b { top: 0 }</style><p class="x [&amp;>b]">')).toMatchObject({
    css: 'p > b { top: 0 }',
    classes: new Set(['x', '[&>b]']),
  });
});

test.each([
  ['<script>"<b>"</script><!-- <b> --><META http-equiv=refresh><link rel=preconnect>a', 'a'],
  [
    '<img SRC=/a srcset=/a onerror=a><form action=/a><a href=/a ping=/a>',
    '<img><form><a href="about:srcdoc#">',
  ],
  ['<svg><a xlink:href=/a><set attributeName=href to=/a /></a>', '<svg><a></a>'],
  ['<template shadowrootmode=open><iframe srcdoc=a><b></iframe></template>', ''],
  ['<textarea><b title="</textarea><link>">', '<textarea><b title="&#60;/textarea&#62;&#60;link&#62;">'],
  ['<b a"b=1><a<link>cut <i class="sho', '<b>cut '],
])('what acts is dropped from %s', (source, left) => {
  expect(inertMarkup(source).markup).toBe(left);
});

test('a frame gets only the rules that its classes can match', () => {
  const css = String.raw`p{a:1}.on{a:2}.off{a:3}@media (width < 9em){.off b,.md\:on{a:4}.on.off{a:5}}:not(.off){a:6}.cut{`;
  expect(usedCss(css)(new Set(['on', 'md:on']))).toBe(
    String.raw`p{a:1}.on{a:2}@media (width < 9em){.off b,.md\:on{a:4}}:not(.off){a:6}`,
  );
});

test('blocks that nest without end are kept as they are', () => {
  const css = '@media all{'.repeat(20_000);
  expect(usedCss(css)(new Set())).toBe(css);
});

test('a page keeps to 1 MB, shares it among its failures from their ends, and says what it left out', () => {
  const big = (id) => replayed(id, { count: 9, body: 'é'.repeat(60_000) });
  const texts = textsOf(big('a'), big('b'), replayed('c'));
  expect(texts.map(framesIn)).toEqual([4, 4, 3]);
  expect(Buffer.byteLength(texts.join(''))).toBeLessThan(1_000_000);
  expect(texts[0]).toMatch(/Before step 8 of 10[^]*check failed[^]*Left out: 6 earlier steps.*1 MB/);
  expect(texts[2]).not.toContain('Left out');
});

test('a page keeps to 100 frames', () => {
  const texts = textsOf(...Array.from({ length: 101 }, (_, n) => replayed(`c${n}`)));
  expect(framesIn(texts.join(''))).toBe(100);
  expect(texts.at(-1)).toContain('Left out: the replay');
});

test('a story whose start was not recorded says so, and a repeated failure is shown once', () => {
  const check = replayed('a');
  check.failure.replay.frames.shift();
  expect(textsOf(check, { ...check, id: 'b' })).toEqual([expect.stringContaining('were not kept')]);
});

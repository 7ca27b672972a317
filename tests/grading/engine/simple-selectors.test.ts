import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { simpleTest } from '../../../src/grading/engine/worker/simple-selectors.ts';

const { document } = new JSDOM(`<!doctype html><a href="" class="on  wide">a</a><a class="On">b</a>
  <input type="TEXT" role="switch" aria-busy="true"><p contenteditable class="on-line"></p><svg><a class="on"/></svg>`)
  .window;

test("a selector that it takes matches just what jsdom's engine matches", () => {
  const part = fc.constantFrom(
    '.on',
    '.wide',
    '[href]',
    '[role="switch"]',
    '[aria-busy="True"]',
    '[contenteditable=""]',
  );
  const compound = fc
    .tuple(fc.constantFrom('a', 'p', 'input'), fc.array(part, { maxLength: 2 }))
    .map((all) => all.flat().join(''));
  const list = fc
    .array(fc.oneof(compound, part), { minLength: 1, maxLength: 3 })
    .map((all) => all.join(', '));
  fc.assert(
    fc.property(list, (selector) => {
      for (const element of document.querySelectorAll('*')) {
        const inner = { _localName: element.localName, getAttribute: (name) => element.getAttribute(name) };
        expect(simpleTest(selector)!(inner)).toBe(element.matches(selector));
      }
    }),
    { seed: 1 },
  );
});

test.each(['', 'a b', 'a,', 'A', '[type="text"]', 'a:hover', '[data-a="b,c"]'])(
  '%j is left to jsdom',
  (selector) => {
    expect(simpleTest(selector)).toBeUndefined();
  },
);

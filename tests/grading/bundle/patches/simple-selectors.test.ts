import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { simpleTest } from '../../../../src/grading/bundle/patches/in-jsdom/simple-selectors.ts';
import { JSDOM as Patched } from '../../../../src/grading/engine/patched-jsdom.ts';

const HTML = `<!doctype html><a href="" class="on  wide">a</a><a class="On">b</a>
  <input type="TEXT" role="switch" aria-busy="true"><p contenteditable class="on-line"><a class="on"><input></a></p>
  <svg><a class="on"/></svg>`;

const [plain, patched] = [JSDOM, Patched].map((Dom) => [
  ...new Dom(HTML).window.document.getElementsByTagName('*'),
]);

/** The package's other methods ignore the letter case of some values, so `querySelectorAll` is the judge of all four. */
function expectSame(selector) {
  const places = (elements, all) => Array.from(elements, (one) => all.indexOf(one));
  const matching = places(plain[0].ownerDocument.querySelectorAll(selector), plain);
  for (const [place, element] of patched.entries()) {
    const inside = places(plain[place].querySelectorAll(selector), plain);
    const above = matching.findLast((one) => patched[one].contains(element));
    expect(element.matches(selector)).toBe(matching.includes(place));
    expect(element.closest(selector)).toBe(patched[above] ?? null);
    expect(element.querySelector(selector)).toBe(patched[inside[0]] ?? null);
    expect(places(element.querySelectorAll(selector), patched)).toEqual(inside);
  }
}

test("a selector that it takes matches just what jsdom's engine matches", () => {
  const part = fc.constantFrom(
    '.on',
    '.wide',
    '[href]',
    '[role="switch"]',
    '[aria-busy="True"]',
    '[contenteditable=""]',
    '[type="Hidden"]',
    '[type=text]',
    ':not([href=""])',
    ':not([type])',
    '[role~="button"]',
  );
  const compound = fc
    .tuple(fc.constantFrom('a', 'p', 'input', '*'), fc.array(part, { maxLength: 2 }))
    .map((all) => all.flat().join(''));
  const list = fc
    .array(fc.oneof(compound, part), { minLength: 1, maxLength: 3 })
    .map((all) => all.join(', '));
  fc.assert(
    fc.property(list, (selector) => {
      expect(simpleTest(selector)).toBeDefined();
      expectSame(selector);
    }),
    { seed: 1 },
  );
});

test.each(['', 'a b', 'a,', 'A', '[lang="en"]', 'a:hover', '[data-a="b,c"]'])(
  '%j is left to jsdom',
  (selector) => {
    expect(simpleTest(selector)).toBeUndefined();
  },
);

test.each(['p a', 'body [aria-busy="true"]', 'body > p > a input', 'a + a, p input'])(
  '%j may begin above the element that is asked',
  (selector) => {
    expectSame(selector);
  },
);

test('the matches of a list come in the order of the document', () => {
  expectSame('input:not(:checked),a:not(:checked),p:not(:empty)');
});

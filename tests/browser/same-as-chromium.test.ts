import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { loadCatalog } from '../../src/grading/catalog/catalog.ts';
import { launchChromium } from './chromium.ts';
import { seenPages } from './seen-pages.ts';

/** Each kata's reference and first right sample, and the samples that are about styles or layout. */
const STYLED = /shadcn|radix|tailwind|css|layer|popover|calc|margin|flex|grid|rowspan|transition/;
const samples = loadCatalog().flatMap((kata) => {
  const right = path.join(kata.paths.solution, 'samples', 'right');
  if (!existsSync(right) || !kata.checks.some(({ explores }) => explores)) return [];
  const names = readdirSync(right).filter(
    (name, index) => index === 0 || STYLED.test(name) || kata.id === 'virtual-list',
  );
  return [
    [kata.id, 'reference', kata, kata.paths.solution],
    ...names.map((name) => [kata.id, name, kata, path.join(right, name)]),
  ];
});

/** The roles that graders look for. */
const NAMED = [
  'button',
  'link',
  'checkbox',
  'radio',
  'switch',
  'slider',
  'spinbutton',
  'textbox',
  'combobox',
  'heading',
  'tab',
  'dialog',
];
const ROLES = [...NAMED, 'listitem', 'navigation', 'alert', 'status', 'progressbar'];

let browser, page;
beforeAll(async () => {
  browser = await launchChromium([
    '--enable-blink-features=ComputedAccessibilityInfo',
    '--force-renderer-accessibility',
  ]);
  page = await browser.newPage({ viewport: { width: 1024, height: 768 } });
  await page.route('**', (route) => route.abort());
});
afterAll(() => browser?.close());

function inChromium({ root, body, focused }) {
  const made = [];
  const fill = (element, { attributes, children, state }) => {
    for (const [name, value] of attributes) element.setAttribute(name, value);
    made.push([element, state]);
    element.append(
      ...children.map((child) =>
        typeof child === 'string' ? child : fill(document.createElementNS(child.space, child.tag), child),
      ),
    );
    return element;
  };
  for (const [name, value] of root) document.documentElement.setAttribute(name, value);
  fill(document.body, body);
  for (const [element, { value, checked, scrollTop }] of made) {
    if (element.matches('input, textarea, select')) Object.assign(element, { value, checked });
    if (element.hasAttribute('data-kata-popover-open')) element.showPopover();
    if (element.hasAttribute('data-kata-modal')) Object.assign(element, { open: false }).showModal();
    element.scrollTop = scrollTop;
  }
  const elements = made.slice(1).map(([element]) => element);
  elements[focused]?.focus({ preventScroll: true });
  for (const animation of document.getAnimations()) animation.cancel();
  const paint = document.createElement('canvas').getContext('2d');
  return elements.map((element) => {
    const style = getComputedStyle(element);
    paint.fillStyle = style.backgroundColor;
    paint.fillRect(0, 0, 1, 1);
    const { top, width, height } = element.getBoundingClientRect();
    return {
      shown: element.checkVisibility({ visibilityProperty: true }),
      // These have no box of their own, or one that the browser draws itself.
      isBoxless: style.display === 'contents' || element.closest('select > *, svg > *') !== null,
      isInline: style.display.startsWith('inline'),
      isExposed:
        !element.closest('[aria-hidden="true"], [inert]') &&
        (document.querySelector(':modal')?.contains(element) ?? true),
      role: element.computedRole,
      name: element.computedName,
      colour: Array.from(paint.getImageData(0, 0, 1, 1).data.slice(0, 3)),
      top,
 width,
      height,
      scrollHeight: element.scrollHeight,
    };
  });
}

function* differences(ours, theirs) {
  if (theirs.isBoxless) return;
  const differs = (fact) =>
    `${ours.what}: ${fact} is ${JSON.stringify(ours[fact])} here, and ${JSON.stringify(theirs[fact])} in Chromium`;
  if (ours.shown !== theirs.shown) yield differs('shown');
  if (!ours.shown || !theirs.shown) return;
  // The briefs call every box for text a text box.
  const role =
    theirs.role === 'searchbox' || (theirs.role === 'combobox' && ours.what.startsWith('<input'))
      ? 'textbox'
      : theirs.role;
  if (theirs.isExposed && ours.role !== role && (ROLES.includes(ours.role) || ROLES.includes(role)))
    yield differs('role');
  // Names are matched without regard to spaces or letter case.
  const letters = (name) => name.replace(/\s/g, '').toLowerCase();
  if (theirs.isExposed && NAMED.includes(role) && letters(ours.name) !== letters(theirs.name))
    yield differs('name');
  if (ours.colour?.some((channel, index) => Math.abs(channel - theirs.colour[index]) > 1))
    yield differs('colour');
  // Lines of text are only estimated, and no grader measures what is in one.
  for (const fact of theirs.isInline ? [] : ['top', 'width', 'height', 'scrollHeight']) {
    if (ours[fact] !== undefined && Math.abs(ours[fact] - theirs[fact]) > 1) yield differs(fact);
  }
}

test.each(samples)('%s, %s: the kit sees what Chromium does', async (_id, _name, kata, dir) => {
  const pages = await seenPages(kata, dir);
  expect(pages.length).toBeGreaterThan(0);
  for (const seen of pages) {
    await page.setContent(`<!doctype html>${seen.styles}`);
    const facts = await page.evaluate(inChromium, seen);
    expect(seen.facts.flatMap((ours, index) => [...differences(ours, facts[index])]).slice(0, 4)).toEqual([]);
  }
});

import { rmSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { workOf } from '../bundle/work-of.ts';
import { PASSED, tryCheck } from '../kit/try-check.ts';
import { probeApp, probeKata } from './probe-kata.ts';

// Here alone, `tryCheck` runs on the package as it is published.
vi.mock('../../../src/grading/engine/patched-jsdom.ts', () => import('jsdom'));

const TOUR = `
const box = document.body.appendChild(document.createElement('div'));
box.innerHTML = \`<style>@media screen { p { color: red } } @keyframes a { to { top: 0 } }</style>
  <form><input type="number" value="1.5" step="0.5"><input type="range"><input type="date" value="2026-01-02">
  <input type="email" value="a@b" required><input type="color"><input type="file"><select multiple><option selected>a</select>
  <fieldset><output></output><textarea maxlength="1">ab</textarea></fieldset></form><progress></progress><meter></meter>
  <details open><summary>a</summary></details><table><tr><td>a</table><img alt=""><video></video><canvas></canvas>
  <svg viewBox="0 0 1 1"><g><path /><title>a</title></g></svg><template><b></b></template>\`;
const [form] = box.getElementsByTagName('form');
const results = [
  () => [form.checkValidity(), (form[0].stepUp(), form[0].value), form[1].value, form[2].valueAsNumber, form.reset()],
  () => (Object.assign(box.style, { background: 'hsl(0 50% 50%)', margin: 'calc(1px + 2px) 0', WebkitLineClamp: 2, font: '1em a' }), box.style.cssText),
  () => ((box.style.margin = null), box.style.setProperty('--a', '1'), ['color' in box.style, box.style.length, box.style.nothing]),
  () => document.createTreeWalker(box, NodeFilter.SHOW_ELEMENT).nextNode().localName,
  () => document.styleSheets[0].cssRules[0].cssText,
  () => ['form > :not(input)', ':checked', 'input[type=EMAIL]', 'td, svg', 'form:has(select)'].map((one) => box.querySelectorAll(one).length),
  () => ((document.cookie = 'a=1; path=/'), (document.cookie = 'a=2'), (document.cookie = 'b=; max-age=0'), document.cookie),
  () => new XMLSerializer().serializeToString(new DOMParser().parseFromString('<a b="c"/>', 'text/xml')),
  () => [new URL('https://café.example/ä?x=1').href, [...new FormData(form)].length, new TextDecoder().decode(new TextEncoder().encode('é'))],
  () => (getSelection().selectAllChildren(box.querySelector('td')), String(getSelection())),
  () => (box.classList.toggle('a'), (box.dataset.b = 'c'), box.attachShadow({ mode: 'open' }).mode + box.outerHTML.length),
  () => [new Image().localName, new Option('a').text, box.querySelector('svg').viewBox.baseVal.width, btoa('a'), new File(['ab'], 'c').size],
  () => (customElements.define('x-y', class extends HTMLElement { z = 1 }), document.createElement('x-y').z),
].map((step) => step());
box.remove();
globalThis.tour = JSON.stringify(results);
console.log(tour);`;

test("the worker's frozen and trimmed jsdom behaves as the package does", async () => {
  const kata = probeKata();
  const engine = await createEngine({ jobs: 1 });
  onTestFinished(() => engine.close().then(() => rmSync(kata.paths.root, { recursive: true })));
  const source = probeApp({ top: TOUR });
  let plain;
  expect(await tryCheck(source, async ({ open }) => void (plain = (await open()).window.tour))).toEqual(
    PASSED,
  );
  const { checks } = await engine.grade({ kata, work: workOf(source), seed: 1 });
  expect(checks[0]!.message ?? checks[0]!.console).toEqual([plain]);
});

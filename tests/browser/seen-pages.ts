import { compileFunction } from 'node:vm';
import * as msw from 'msw';
import * as jsxRuntime from 'react/jsx-runtime';
import { expect } from 'vitest';
import { EMULATOR } from '../../src/grading/browser/emulated/emulator.ts';
import { Output } from '../../src/grading/browser/program/output.ts';
import { compileProgram } from '../../src/grading/browser/program/compile-program.ts';
import { bundleGrader } from '../../src/grading/bundle/bundle-grader.ts';
import { buildProgram } from '../../src/grading/bundle/build-program.ts';
import { readKataFolder } from '../../src/grading/intake/read-kata-folder.ts';
import { collectChecks } from '../../src/grading/kit/check.ts';
import { elementsIn } from '../../src/grading/kit/find/elements.ts';
import * as kit from '../../src/grading/kit/index.ts';
import { runCheck } from '../../src/grading/kit/run-check.ts';
import { DEFAULT_LIMITS } from '../../src/grading/results/limits.ts';
import { BUILDER } from '../grading/bundle/work-of.ts';

const MODULES = { 'react-katas/kit': kit, 'react/jsx-runtime': jsxRuntime, vitest: { expect }, msw };

/** The page that two of a kata's checks leave behind, with all that the kit makes of each element. */
export async function seenPages(kata, dir) {
  const built = await buildProgram(await readKataFolder(dir, kata, DEFAULT_LIMITS), BUILDER);
  const program = compileProgram(built.source);
  const checks = collectChecks();
  compileFunction(await bundleGrader(kata), ['require', 'module'])((name) => MODULES[name], {});
  const plain = [...checks]
    .filter(
      ([id, { strict }]) =>
        !strict && kata.checks.some((one) => one.id === id && !one.explores && !one.compiles),
    )
    .map(([, check]) => check);
  const pages = [];
  for (const { bodies } of new Set([plain[3] ?? plain[0], plain.at(-1)])) {
    const body = async (context) => {
      let page;
      await bodies[0]({ ...context, open: async (options) => (page = await context.open(options)) });
      if (page) pages.push(describe(page.root, program.css));
    };
    await runCheck(
      { bodies: [body], strict: false },
      { driver: EMULATOR, program, output: new Output(0), seed: '1', replays: false },
    );
  }
  return pages;
}

function describe(body, css) {
  const { documentElement, head } = body.ownerDocument;
  const elements = elementsIn(body);
  // The HTML parser would move some elements, such as a <tr> with no <tbody>, so the tree is sent as data.
  const tree = (node) =>
    node.nodeType === 1
      ? {
          tag: node.localName,
          space: node.namespaceURI,
          attributes: Array.from(node.attributes, ({ name, value }) => [name, value]),
          state: { value: node.value, checked: node.checked, scrollTop: node.scrollTop },
          children: Array.from(node.childNodes, tree),
        }
      : node.nodeType === 3
        ? node.data
        : '';
  return {
    styles: `<style>${css.replaceAll('</', '<\\/')}</style>${head.innerHTML}`,
    root: tree(documentElement).attributes,
    body: tree(body),
    focused: elements.indexOf(body.ownerDocument.activeElement),
    facts: elements.map((element) => {
      const colour = kit.backgroundOf(element);
      return {
        what: element.cloneNode().outerHTML.slice(0, 120),
        shown: kit.isShown(element),
        role: kit.roleOf(element),
        name: kit.nameOf(element),
        colour: colour?.alpha === 1 ? [colour.red, colour.green, colour.blue] : undefined,
        height: certain(element, 'height'),
        top: certain(element, 'top'),
        width: certain(element, 'width'),
        scrollHeight: /auto|scroll/.test(kit.styleOf(element, 'overflow-y', 'overflow'))
          ? certain(element, 'scrollHeight')
          : undefined,
      };
    }),
  };
}

function certain(element, name) {
  try {
    return kit.measure(element, name);
  } catch {
    return undefined;
  }
}

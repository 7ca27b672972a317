import { didYouMean } from '../../text/did-you-mean.ts';
import { locateIn } from '../bundle/locate.ts';
import { ENDLESS_NESTING } from '../bundle/patches/react-dom.ts';
import { textAt } from '../intake/project/paths.ts';
import type { Files } from '../intake/work.ts';
import type { SourceLocation } from '../results/schema.ts';

const HOMES: [RegExp, string][] = [
  [
    /^(use(State|Effect|Ref|Memo|Callback|Context|Reducer|Id|LayoutEffect|Transition|DeferredValue)|createContext|memo|lazy|Suspense|Fragment|Component)$/,
    'react',
  ],
  [
    /^(Routes?|(Nav)?Link|Navigate|Outlet|BrowserRouter|use(Navigate|Location|Params|SearchParams))$/,
    'react-router',
  ],
  [/^(use(Query|Mutation|QueryClient)|QueryClient(Provider)?|keepPreviousData)$/, '@tanstack/react-query'],
  [/^(use(Form|FieldArray|Watch)|Controller)$/, 'react-hook-form'],
  [/^zodResolver$/, '@hookform/resolvers/zod'],
  [/^z$/, 'zod'],
  [/^create$/, 'zustand'],
];

/** The commonest crashes, by React's or the engine's words for them. */
const CAUSES: [RegExp, string][] = [
  [
    /Too many re-renders/,
    'State is set while the component renders, which renders it again. Set it in an event handler or an effect.',
  ],
  [
    /Maximum update depth/,
    'An effect sets state that makes it run again. Check its dependency array, or work the value out while rendering.',
  ],
  [
    new RegExp(ENDLESS_NESTING),
    'A component renders itself, with nothing to stop it. Did you mean another component, or an HTML tag such as <button>?',
  ],
  [
    /not valid as a React child|async Client Component/,
    'The JSX holds a whole object, or a promise, between braces. Show one of its fields, as in {item.name}. Props are an object too: write App({ text }), not App(text).',
  ],
  [
    /(more|fewer) hooks|Should have a queue|order of Hooks/,
    'A hook is called only on some renders. Call every hook at the top of the component, never inside an if or a loop, or after a return.',
  ],
  [
    /Invalid hook call|of null \(reading 'use[A-Z]/,
    'A hook is called outside a component. Move the call to the top of a component, or of a hook of your own.',
  ],
  [
    /destructure .*\buse\w*\(.*(null|undefined)|\buse\w*\(.* is not iterable|react-redux context|No QueryClient set|(within|inside) an? .*Provider/i,
    "A hook found no provider above it, so it got the context's default. Render the provider around the component that calls the hook, not inside it.",
  ],
  [
    /type is invalid/,
    'A component in the JSX is undefined. Check its import: a default export is imported without braces, and a named one with them.',
  ],
  [/void element/, 'An <input> or <img> is given children. Close it with />, and put its text in a <label>.'],
  [/`style` prop expects/, "style takes an object, not a string: style={{ color: 'red' }}."],
  [/listener to be a function/, 'A handler prop is given a value. Pass it a function: onClick={() => …}.'],
  [/before initialization/, 'A value is used above the line that makes it. Move that line up.'],
  [/Assignment to constant/, 'A const is assigned to. If it is state, call its setter instead.'],
  [
    /\.(map|filter) is not a function|\(reading '(map|filter|length)'\)/,
    'What should be an array is not one here. Start its state as [], check what a reply or storage really holds, and remember that push() returns a number.',
  ],
  [
    /Cannot (read|set) properties of|Cannot destructure/,
    'A value that this line counts on is missing. See which of the steps above leaves it null or undefined, and handle that case first.',
  ],
  [
    /^SyntaxError: .*JSON/,
    'JSON.parse throws on text that is not JSON. Catch that, and carry on without the value.',
  ],
  [
    /Failed to fetch/,
    'fetch rejects when the network fails, and nothing catches that. Handle the rejection where you call it.',
  ],
  [/^URIError/, 'decodeURIComponent throws on a lone %. URLSearchParams has decoded the value already.'],
  [
    /^Error: /,
    'Nothing catches this error. Catch it where the call is made, or with an error boundary if it is thrown while rendering.',
  ],
];

/** What a crash comes from, and the guilty line where that is not the one that threw. */
export async function crashCause(
  saw: string,
  files: Files,
  thrownAt: SourceLocation | undefined,
): Promise<{ cause?: string; location?: SourceLocation }> {
  const source = textAt(files, thrownAt?.file);
  const [, unknown] = /^ReferenceError: (\S+) is not defined/.exec(saw) ?? [];
  if (unknown !== undefined) {
    const home = HOMES.find(([names]) => names.test(unknown))?.[1];
    if (unknown === 'React') return { cause: "React is not imported. Add: import React from 'react';" };
    if (home) return { cause: `${unknown} is not imported. Add: import { ${unknown} } from '${home}';` };
    const guess = didYouMean(
      unknown,
      [...new Set(source.match(/[\w$]{2,}/g))].filter((name) => name !== unknown),
    );
    return {
      cause: `Nothing named ${unknown} is declared or imported there.${guess || ' Check its spelling, or import it.'}`,
    };
  }
  const { pattern, cause } = guiltyText(saw, source, thrownAt?.line ?? 1) ?? {};
  const found = pattern?.exec(source);
  const usual = CAUSES.find(([words]) => words.test(saw))?.[1];
  if (!found || !thrownAt) return { cause: usual };
  const before = source.slice(0, found.index).split('\n');
  return {
    cause: cause ?? usual,
    location: await locateIn(files, thrownAt.file, before.length, before.at(-1)!.length + 1),
  };
}

/** For some crashes React names only the component. This is what the guilty text looks like in its file. */
function guiltyText(
  saw: string,
  source: string,
  line: number,
): { pattern: RegExp; cause?: string } | undefined {
  if (saw.includes('Too many re-renders')) {
    return {
      pattern: /\bon[A-Z]\w*=\{\s*[\w.]+\(/,
      cause:
        'A handler is called while rendering, in place of being passed. Write onClick={() => doIt()}, not onClick={doIt()}.',
    };
  }
  if (saw.includes('not valid as a React child')) return { pattern: /(?<=>\s*)\{\{/ };
  const [, component] = /(?:function|const) ([A-Z]\w*)/.exec(source.split('\n')[line - 1] ?? '') ?? [];
  return component && saw.includes(ENDLESS_NESTING) ? { pattern: new RegExp(`<${component}\\b`) } : undefined;
}

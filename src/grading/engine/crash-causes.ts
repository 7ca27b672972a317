import { didYouMean } from '../../text/did-you-mean.ts';
import { SUBMISSION_FILE } from '../browser/program/compile-program.ts';
import { locateIn } from '../bundle/locate.ts';
import { ENDLESS_NESTING } from '../bundle/patches/react-dom.ts';
import { textAt } from '../intake/project/paths.ts';
import { namesIn, nodesOf } from '../intake/project/syntax.ts';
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
    'State is set while the component renders, which renders it again. Set it in an event handler, and pass the handler without calling it: onClick={() => doIt()}.',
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
    /async Client Component|React child \(found: \[object Promise/,
    'A component is async, or its JSX holds a promise. Fetch in an effect, or with useQuery, and show the result from state.',
  ],
  [
    /React child \(found: (\[object \w*Error|\w*Error\b|object with keys \{(message|type), (type|message))/,
    'The JSX holds a whole error object between braces. Show its text, as in {error.message}.',
  ],
  [
    /React child \(found: object with keys \{_reactName/,
    'An event was put in state, and is now shown. Store event.target.value in its place.',
  ],
  [
    /not valid as a React child/,
    'The JSX holds a whole object between braces, and React shows only text, numbers and elements. Show one of its fields, as in {item.name}.',
  ],
  [
    /destroy is not a function/,
    'An effect returns something that is not a clean-up function, as an async one does. Define the async function inside the effect, and call it there.',
  ],
  [
    /only in the context of a <Router>|destructure property 'basename'|within a data router/,
    "A link or a router's hook is used outside the router that it needs. Move it inside, such as into a layout route.",
  ],
  [
    /only ever to be used as the child of <Routes>/,
    'A <Route> works only inside <Routes>. Put <Routes> around your routes.',
  ],
  [
    /is not a <Route> component/,
    "<Routes> holds only <Route>s. Put a page or a guard in a route's element={…}.",
  ],
  [
    /Bad argument type\. Starting with v5/,
    "Since version 5, useQuery takes one object: useQuery({ queryKey: ['posts'], queryFn: fetchPosts }).",
  ],
  [
    /of undefined \(reading '(state|setState|props)'\)/,
    'If this line uses this.state or this.props: a function component has no this. Use useState, and its own parameter for props.',
  ],
  [
    /Invalid regular expression/,
    'RegExp reads the text as a pattern, where ( and [ have a meaning. For plain text, use includes.',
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
    /destructure .*\buse(?!State|Form|Query|Location|Params|SearchParams)\w*\(.*(null|undefined)|\buseContext\b.* is not iterable|react-redux context|No QueryClient set|(within|inside) an? .*Provider/i,
    "A hook found no provider above it, so it got the context's default. Render the provider around the component that calls the hook, not inside it.",
  ],
  [
    /type is invalid.*got: </,
    'A JSX element is used as a component. Pass the component itself here, or show the element between braces.',
  ],
  [
    /type is invalid.*got: (undefined|object)/,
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
  [
    /^TypeError: (on|set|handle)[A-Z]\w* is not a function/,
    'This name holds no function here. If it is a prop, see that the parent passes it under just this name.',
  ],
  [
    /is not a function$/,
    "This line calls something that is not a function. Check the name's spelling, and what the value before the dot really is.",
  ],
  [
    /is not iterable/,
    'Three dots, or square brackets on the left of =, need an array, and this value is not one.',
  ],
  [/^URIError/, 'decodeURIComponent throws on a lone %. URLSearchParams has decoded the value already.'],
];

const UNCAUGHT =
  'Nothing catches this error. Catch it where the call is made, or with an error boundary if it is thrown while rendering.';

/** What a crash comes from, and the guilty line where that is not the one that threw. `near` is that line, or its component's. */
export async function crashCause(
  saw: string,
  files: Files,
  near: SourceLocation | undefined,
  stack: string,
): Promise<{ cause?: string; location?: SourceLocation }> {
  const source = textAt(files, near?.file);
  const [, unknown] = /^ReferenceError: (\S+) is not defined/.exec(saw) ?? [];
  if (unknown !== undefined) return { cause: unknownName(unknown, near?.file ?? '', source) };
  const { pattern, cause } = guiltyText(saw, source, near?.line ?? 1) ?? {};
  const found = pattern?.exec(source);
  const isOwnThrow = saw.startsWith('Error: ') && /\n\s+at .*/.exec(stack)?.[0].includes(SUBMISSION_FILE);
  const usual = CAUSES.find(([words]) => words.test(saw))?.[1] ?? (isOwnThrow ? UNCAUGHT : undefined);
  if (!found || !near) return { cause: usual };
  const before = source.slice(0, found.index).split('\n');
  return {
    cause: cause ?? usual,
    location: await locateIn(files, near.file, before.length, before.at(-1)!.length + 1),
  };
}

function unknownName(name: string, file: string, source: string): string {
  const home = HOMES.find(([names]) => names.test(name))?.[1];
  if (name === 'React' || name === 'axios')
    return `${name} is not imported. Add: import ${name} from '${name.toLowerCase()}';`;
  if (home) return `${name} is not imported. Add: import { ${name} } from '${home}';`;
  if (name === 'props')
    return 'This component has no parameter named props. Add one, or use the names that it takes between braces.';
  if (/^(e|evt?|event)$/.test(name))
    return `This handler has no parameter named ${name}. Take the event: (${name}) => ….`;
  if (name === 'navigate')
    return 'This component has no navigate. Add at its top: const navigate = useNavigate();';
  if (name === 'rgb')
    return 'rgb(…) is CSS, not JavaScript. Put it in a string: `rgb(${red}, ${green}, ${blue})`.';
  if (name === 'isActive')
    return 'NavLink gives isActive only to a function: className={({ isActive }) => …}.';
  const declared = nodesOf(file, source).flatMap((node) => {
    if (node.type.startsWith('TS')) return [];
    return [
      ...namesIn('local' in node ? node.local : 'id' in node ? node : null),
      ...('params' in node ? node.params.flatMap(namesIn) : []),
    ];
  });
  if (declared.includes(name))
    return `${name} is declared in another function or block, and cannot be seen from here. Pass it as a prop or an argument, or declare it further out.`;
  const guess = didYouMean(
    name,
    declared.filter((one) => one.length > 2 && Math.abs(one.length - name.length) < 4),
  );
  return `Nothing named ${name} is declared or imported there.${guess || ' Check its spelling, or declare or import it.'}`;
}

/** For some crashes React names only the component. This is what the guilty text looks like in its file. */
function guiltyText(
  saw: string,
  source: string,
  line: number,
): { pattern: RegExp; cause?: string } | undefined {
  if (saw.includes('Too many re-renders')) {
    return {
      pattern: /\bon[A-Z]\w*=\{\s*set\w*\(/,
      cause:
        'A handler is called while rendering, in place of being passed. Write onClick={() => doIt()}, not onClick={doIt()}.',
    };
  }
  if (saw.includes('not valid as a React child')) return { pattern: /(?<=>\s*)\{\{/ };
  const [, component] = /(?:function|const) ([A-Z]\w*)/.exec(source.split('\n')[line - 1] ?? '') ?? [];
  return component && saw.includes(ENDLESS_NESTING) ? { pattern: new RegExp(`<${component}\\b`) } : undefined;
}

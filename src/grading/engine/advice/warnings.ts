import type { KataResult } from '../../results/schema.ts';

/** React's commonest warnings, and what each means to a learner. */
const PLAIN_WORDS: [RegExp, string][] = [
  [
    /unique "key" prop[^]*?(?:render method of `(\w+)`|$)/,
    'A list has items without a key. Give each a key that stays with it, such as its id, so that React can tell them apart.',
  ],
  [
    /two children with the same key/,
    'Two items in a list have the same key, so React may mix them up. Use something unique, such as an id.',
  ],
  [
    /changing an? (un)?controlled input/,
    "An input's value changes between undefined and a real value. Start its state as '' (or false, for a checkbox).",
  ],
  [
    /`(value|checked)` prop to a form field without an `onChange`/,
    'An input has a value or checked prop but no onChange, so React holds it still. Add onChange, or use defaultValue or readOnly.',
  ],
  [/`value` prop on `\w+` should not be null/, "An input's value is null. Use '' for an empty one."],
  [
    /Cannot update a component .* while rendering a different component/,
    'One component sets the state of another while it renders. Do that in an event handler or an effect.',
  ],
  [
    /must not return anything besides a function/,
    'An effect returns something other than a clean-up function. If it is async, define the async function inside the effect and call it.',
  ],
  [
    /change in the order of Hooks/,
    'Hooks run in a different order from one render to the next. Call them at the top of the component, never after a return or inside an if.',
  ],
  [
    /cannot (be a (child|descendant) of|appear as a (child|descendant) of|contain a nested)/,
    'Some elements are nested in a way that HTML does not allow, such as a <div> inside a <p>.',
  ],
  [
    /call navigate\(\) in a React.useEffect/,
    'navigate() is called while rendering, where React Router ignores it. Render <Navigate> there instead.',
  ],
];

/** Not the student's concern, or told as a failure already. */
const NOISE =
  /React DevTools|error occurred in|React Router caught|HydrateFallback|Error handled by React Router|The tag <(search|selectedcontent)> is unrecognized/;
const MOST = 5;

/** A result's advice. `open` are the warnings that came with no edge check's data at hand. */
export function adviceFields(warnings: string[], open: string[]): Pick<KataResult, 'advice' | 'edgeAdvice'> {
  const advice = adviceFrom(warnings);
  const openAdvice = adviceFrom(open);
  const edgeAdvice = advice.filter((line) => !openAdvice.includes(line));
  return { ...(advice.length > 0 && { advice }), ...(edgeAdvice.length > 0 && { edgeAdvice }) };
}

/** The libraries' warnings in plain words. Advice never changes a mark. */
export function adviceFrom(warnings: readonly string[]): string[] {
  const advice = warnings
    .filter((warning) => !NOISE.test(warning))
    .map((warning) => {
      const known = PLAIN_WORDS.find(([pattern]) => pattern.test(warning));
      const component = /render method of `(\w+)`/.exec(warning)?.[1];
      if (known) return `${component ? `In ${component}: ` : ''}${known[1]}`;
      return `A library warns: ${warning
        .trim()
        .replace(/^Warning: /, '')
        .split('\n')[0]!
        .slice(0, 240)}`;
    });
  return [...new Set(advice)].slice(0, MOST);
}

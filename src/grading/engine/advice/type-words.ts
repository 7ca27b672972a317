import type { TypeProblem } from '../../kit/types/type-problem.ts';

/** Errors that right JavaScript gets, only because it names no types. `$1` is the pattern's first group. */
const FOR_WANT_OF_TYPES: [RegExp, string][] = [
  [
    /\bnever(\[\])?[>']/,
    'TypeScript takes useState([]) for a list that stays empty, which it calls never[]. Say what it holds: useState<Item[]>([]).',
  ],
  [
    /SetStateAction<(null|undefined)>/,
    'TypeScript takes this state to be $1 for ever, since it starts so. Say what else it can be, as in useState<string | $1>($1).',
  ],
  [
    /^Binding element '(\w+)' implicitly has/,
    'The prop $1 has no type. Describe the props after their braces, as in ({ $1 }: { $1: string }).',
  ],
  [
    /^Parameter '(e|ev|evt|event)' implicitly has/,
    "The event $1 has no type. Give it one, such as React.SubmitEvent for a form's, or React.ChangeEvent<HTMLInputElement>.",
  ],
  [
    /^(?:Parameter|Variable) '(\w+)' implicitly has/,
    'TypeScript cannot tell what $1 is. Write its type after its name, as in $1: string.',
  ],
  [
    /^'(\w+)' is of type 'unknown'/,
    'TypeScript does not know what $1 is. Test it before you use it, as in $1 instanceof Error.',
  ],
  [
    /^Expected 1 arguments, but got 0/,
    'This call needs an argument. For createContext and useRef, that is the value to start with, such as null.',
  ],
];

const OTHERS: [RegExp, string][] = [
  [
    /^'(.+)' is possibly '(\w+)'/,
    '$1 can be $2 here. Test it first, or read from it with ?. in place of the dot.',
  ],
  [
    /^(?:Argument of type|Type) 'string' is not assignable to .*(?:'number'|<number>)/,
    "This is a string where a number is wanted. An input's value is always a string: turn it into a number with Number(…).",
  ],
  [
    /^Type 'void' is not assignable to type '\w*EventHandler/,
    'This calls the handler while rendering. Pass a function: onClick={() => doIt()}.',
  ],
  [
    /^Type 'void\[\]' is not assignable to type 'ReactNode'/,
    "This map's function returns nothing. Put return before its JSX.",
  ],
  [/^Cannot find name '(\w+)'\.$/, 'Nothing named $1 is declared or imported here.'],
];

const LONGEST = 300;

export function isForWantOfTypes({ message }: TypeProblem): boolean {
  return FOR_WANT_OF_TYPES.some(([pattern]) => pattern.test(message));
}

/** A compiler's error in a learner's words, or else in its own. */
export function typeWords({ message }: TypeProblem): string {
  const said = message.split('\n')[0]!;
  for (const [pattern, words] of [...FOR_WANT_OF_TYPES, ...OTHERS]) {
    const found = pattern.exec(said);
    if (found) return words.replace(/\$(\d)/g, (_, group: string) => found[Number(group)]!.slice(0, 60));
  }
  return `TypeScript says: ${said.slice(0, LONGEST)}`;
}

import { asWritten } from './view.ts';

/** Taken before the page's is made to hide the tests' source. */
const toSource = Reflect.get(Function.prototype, 'toString');

/** The compiled text of one of the tests' functions, without comments. */
export function sourceOf(run: object): string {
  return (Reflect.apply(toSource, asWritten(run), []) as string).replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');
}

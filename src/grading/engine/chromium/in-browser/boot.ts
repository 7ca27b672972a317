// What the kit's page runs first. Its value starts the kit's bundle, and is kept by the host alone.
import { freeze, SharedCode } from '../../worker/harden.ts';

type Bundle = (module: { exports: object }, require: undefined, shared: SharedCode) => void;

/** The language's own globals, which are all that the work can get of this page's: through the kit's functions. */
const INTRINSICS =
  `Object Function Array String Number Boolean Symbol BigInt RegExp Date Promise Proxy Reflect JSON Math
  Map Set WeakMap WeakSet WeakRef Iterator ArrayBuffer DataView Uint8Array Error EvalError RangeError ReferenceError
  SyntaxError TypeError URIError AggregateError DOMException`.split(/\s+/);

export function boot(bundle: Bundle): object {
  // The work can reach this `toString`, and would read a test with it.
  Function.prototype.toString = () => 'function () { [native code] }';
  const module = { exports: {} };
  // The page's policy forbids compiling strings, but not while the host is calling in.
  const makers = [() => {}, async () => {}, function* () {}, async function* () {}].map((one): object =>
    Object.getPrototypeOf(one),
  );
  for (const prototype of makers) Object.defineProperty(prototype, 'constructor', { value: refuse });
  bundle(module, undefined, new SharedCode());
  const stack = Object.values({ ...Object.getOwnPropertyDescriptor(new Error(), 'stack') });
  const unnamed = [
    ...[[], '', new Map(), new Set()].map((list) => list[Symbol.iterator]()),
    ''.matchAll(/./g),
  ].map((specimen): unknown => Object.getPrototypeOf(specimen));
  Error.stackTraceLimit = 30;
  for (const intrinsic of [
    ...INTRINSICS.map((name): unknown => Reflect.get(globalThis, name)),
    ...makers,
    ...stack,
    Array.prototype[Symbol.unscopables],
    ...unnamed,
  ])
    freeze(intrinsic);
  return module.exports;
}

function refuse(): never {
  throw new EvalError('Code cannot be compiled here.');
}

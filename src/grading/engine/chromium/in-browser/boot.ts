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
  bundle(module, undefined, new SharedCode());
  const unnamed = [
    ...[async () => {}, function* () {}, async function* () {}],
    ...[[], '', new Map(), new Set()].map((list) => list[Symbol.iterator]()),
    ''.matchAll(/./g),
  ].map((specimen): unknown => Object.getPrototypeOf(specimen));
  Error.stackTraceLimit = 30;
  for (const intrinsic of [...INTRINSICS.map((name): unknown => Reflect.get(globalThis, name)), ...unnamed])
    freeze(intrinsic);
  return module.exports;
}

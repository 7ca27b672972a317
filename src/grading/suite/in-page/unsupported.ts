import { NOT_SUPPORTED } from '../refusals.ts';

export function unsupported(name: string): never {
  throw new Error(`${name} ${NOT_SUPPORTED}.`);
}

/** What tools ask of any object. */
const PROBED = /^(then|toJSON|default|asymmetricMatch|nodeType|_.*|\$\$.*)$/;

/** `members`, where asking for any other is refused by name. */
export function refusingOthers<Members extends object>(name: string, members: Members): Members {
  return new Proxy(members, {
    get: (target, key): unknown =>
      typeof key === 'string' && !(key in target) && !PROBED.test(key)
        ? unsupported(`${name}.${key}`)
        : Reflect.get(target, key),
  });
}

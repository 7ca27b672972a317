import { NOT_SUPPORTED, type RunnerRefusal } from '../refusals.ts';

export function refuse(refusal: RunnerRefusal, message: string): never {
  throw Object.assign(new Error(message), { refusal });
}

export function unsupported(name: string): never {
  refuse('unsupported', `${name} ${NOT_SUPPORTED}.`);
}

/** Whether tools ask this of any object. */
export function isProbed(key: string): boolean {
  return /^(then|toJSON|default|asymmetricMatch|nodeType|_.*|\$\$.*)$/.test(key);
}

/** `members`, where asking for any other is refused by name. */
export function refusingOthers<Members extends object>(name: string, members: Members): Members {
  return new Proxy(members, {
    get: (target, key): unknown =>
      typeof key === 'string' && !(key in target) && !isProbed(key)
        ? unsupported(`${name}.${key}`)
        : Reflect.get(target, key),
  });
}

/** Code for a page. From `roots`, it fills `paths` with every object that can be reached, and how; and declares `mark`. */
export const CRAWL = `
  const paths = new Map(roots.map((root, index) => [root, 'root' + index]));
  for (const [value, path] of paths) {
    const add = (inner, step) => Object(inner) === inner && !paths.has(inner) && paths.set(inner, path + '.' + step);
    add(Object.getPrototypeOf(value), '__proto__');
    for (const key of Reflect.ownKeys(value)) {
      const { value: inner, get, set } = Object.getOwnPropertyDescriptor(value, key) ?? {};
      for (const one of [inner, get, set]) add(one, String(key));
    }
  }
  const mark = Symbol.for('mark');`;

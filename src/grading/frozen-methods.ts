/** For functions that every page shares. Unlike a `function`, a method has no `prototype` to write on. */
export function frozenMethods<Methods extends object>(methods: Methods): Methods {
  Object.values(methods).forEach(Object.freeze);
  return methods;
}

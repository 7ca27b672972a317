import type { ComponentType } from 'react';

/** The default export, else the export named App, else the only component exported; or else why there is none. */
export function pickComponent(exports: Record<string, unknown>): ComponentType<object> | string {
  const named = Object.keys(exports).filter((name) => /^[A-Z]/.test(name) && isComponent(exports[name]));
  const others = Object.keys(exports).filter((name) => !/^use[A-Z]/.test(name) && isComponent(exports[name]));
  const candidates = named.length > 0 ? named : others;
  const only = candidates.length === 1 ? exports[candidates[0]!] : undefined;
  const picked = [exports.default, exports.App, only].find(isComponent);
  if (picked) return picked as ComponentType<object>;
  if (candidates.length > 1) {
    return `The App file exports several components (${candidates.join(', ')}), and none is the default or named App. Put "export default" before the one to grade.`;
  }
  return exports.default === undefined
    ? 'The App file exports no component. Add "export default" before your component.'
    : 'The default export is not a component. Export the function itself: "export default App", not "<App />" or "App()".';
}

function isComponent(value: unknown): boolean {
  if (typeof value === 'function') return true;
  const kind = (value as { $$typeof?: unknown } | null | undefined)?.$$typeof;
  return ['react.memo', 'react.forward_ref', 'react.lazy'].some((name) => kind === Symbol.for(name));
}

import { isForTests } from '../tool-names.ts';
import { esModule } from './es-module.ts';
import { pinExports, sealMembers, sealPackage } from './pin-exports.ts';

/** These call each other on the tests' behalf. */
const SEALED =
  /^(react|react-dom|react-router(-dom)?|zustand|react-hook-form|@tanstack\/react-query|axios)($|\/)/;

interface Known {
  __esModule?: boolean;
  default?: unknown;
  configure?: (options: object) => void;
  createRoot?: (container: DocumentFragment) => object;
}

/** A package's exports as the tests and the work get them, safe from what the work could do to them. */
export function guardPackage(specifier: string, loaded: unknown): unknown {
  if (Object(loaded) !== loaded) return loaded;
  const exports = loaded as Known;
  if (isForTests(specifier)) {
    // A failure tells of the page in a few words of its own, and printing it for each try of a findBy is slow.
    if (/^@testing-library\/(react|dom)(\/pure)?$/.test(specifier)) exports.configure?.({ getElementError });
    return exports;
  }
  // Every root, the work's too, shares the `render` that Testing Library calls.
  if (specifier === 'react-dom/client')
    sealMembers(Object.getPrototypeOf(exports.createRoot!(new DocumentFragment())));
  if (specifier === 'axios') overXhr(Object(exports.default ?? exports).defaults);
  // A copy can be spied on, which a bundle's own exports cannot.
  const given = exports.__esModule === true && typeof exports === 'object' ? esModule(exports) : exports;
  if (SEALED.test(specifier)) sealPackage(given);
  else pinExports(given, 'functions');
  return given;
}

function getElementError(message: string | null): Error {
  return Object.assign(new Error(message ?? ''), { name: 'TestingLibraryElementError' });
}

/** Tests choose Node's adapter so that nock hears the requests. Here it hears those of the page. */
function overXhr(defaults: { adapter: unknown }): void {
  let { adapter } = defaults;
  Object.defineProperty(defaults, 'adapter', {
    get: () => adapter,
    set(value) {
      adapter = value === 'http' ? 'xhr' : value;
    },
  });
}

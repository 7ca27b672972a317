import { at, type Data, fieldsOf } from './config-data.ts';
import type { Project } from './project.ts';

/** The packages that a package.json names. A range that is open to any later major pins none. */
export function readPins(manifest: Data): Project['pins'] {
  return new Map(
    ['devDependencies', 'dependencies']
      .flatMap((field) => [...fieldsOf(at(manifest, field))])
      .map(([name, range]) => {
        const [, major] =
          /^[\s^~=v]*(\d{1,4})(?:\.[\w.+*-]*)?\s*$/.exec(typeof range === 'string' ? range : '') ?? [];
        return [name, major === undefined ? undefined : Number(major)];
      }),
  );
}

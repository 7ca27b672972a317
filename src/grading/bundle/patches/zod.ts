import type { Patch } from './patch.ts';

/** Rules that name a library are judged by what runs, which `__probe` reports (browser/program/libraries.ts). */
export const ZOD: Patch[] = [
  {
    file: 'zod/v4/core/parse.js',
    reason: 'Reports each value that a schema parses.',
    find: 'schema._zod.run({ value,',
    count: 6,
    replace: '(__probe("zod", value), schema)._zod.run({ value,',
  },
  {
    file: 'zod/v4/core/parse.js',
    reason: 'Reports each value that a schema validates without parsing it.',
    find: 'const validator = schema._zod.bag.validator;',
    count: 1,
    replace: '__probe("zod", value); $&',
  },
  {
    file: 'zod/v4/core/schemas.js',
    reason: 'Reports each value that comes through the Standard Schema interface.',
    find: 'validate: (value) => {',
    count: 1,
    replace: '$& __probe("zod", value);',
  },
  {
    file: 'zod/v3/types.js',
    reason: 'Reports each value that a schema of Zod 3 parses.',
    find: /export class Zod(String|Any|Object) extends ZodType \{[^]*?\n {4}_parse\(input\) \{/g,
    count: 3,
    replace: '$& __probe("zod", input.data);',
  },
];

import type { BuiltProgram } from '../bundle/build-program.ts';
export type Doubt = 'package' | 'layout';
export function doubtAbout(_: BuiltProgram): Doubt | undefined {
  return undefined;
}

import type { OpenOptions } from './open-options.ts';
import type { Page } from './page.ts';
import type { Random } from './random.ts';
import type { Types } from './types/types.ts';

export interface Context {
  /** Opens the work in a new tab, with empty storage and fresh modules, and closes the one before. */
  open: <Props = object>(options?: OpenOptions<Props>) => Promise<Page<Props>>;
  random: Random;
  /** The TypeScript compiler, for a check that kata.json marks with `compiles`. */
  types: Types;
}

export type Body = (context: Context) => Promise<void>;

/** A check is one body, or several that are each run inside StrictMode. */
export interface Check {
  bodies: Body[];
  strict: boolean;
  /** The check that each body repeats. */
  repeats?: string[];
}

let defined = new Map<string, Check>();
let onDefine: ((id: string, check: Check) => void) | undefined;

/** Defines the check that kata.json lists under this id. */
export function check(id: string, body: Body): void {
  define(id, { bodies: [body], strict: false });
}

/** Defines the `strict-mode` check, which runs the given earlier checks again inside `<StrictMode>`. */
export function checkStrictMode(...ids: [string, ...string[]]): void {
  const bodies = ids.flatMap((id) => {
    const earlier = defined.get(id);
    if (!earlier) throw new Error(`checkStrictMode names "${id}", which is not an earlier check.`);
    return earlier.bodies;
  });
  define('strict-mode', { bodies, strict: true, repeats: ids });
}

/** For hosts: starts on a new grader file, whose checks land in the returned map. */
export function collectChecks(listener?: typeof onDefine): ReadonlyMap<string, Check> {
  onDefine = listener;
  return (defined = new Map());
}

function define(id: string, check: Check): void {
  if (defined.has(id)) throw new Error(`Two checks have the id "${id}".`);
  defined.set(id, check);
  onDefine?.(id, check);
}

import { existsSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { readYaml } from '../../grading/intake/read-yaml.ts';
import type { GraderFault } from './fault.ts';

/** The list in `solutions/<id>/<name>`. A missing or empty file is an empty list. */
export function readYamlList<T>(kata: Kata, name: string, entry: z.ZodType<T>): T[] | GraderFault {
  const file = path.join(kata.paths.solution, name);
  if (!existsSync(file)) return [];
  const fault = (why: string): GraderFault => ({
    message: `solutions/${kata.id}/${name} cannot be used:\n${why}`,
  });
  try {
    const parsed = z.array(entry).safeParse(readYaml(file) ?? []);
    return parsed.success ? parsed.data : fault(z.prettifyError(parsed.error));
  } catch (error) {
    return fault((error as Error).message);
  }
}

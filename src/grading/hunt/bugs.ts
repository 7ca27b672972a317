import { existsSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { UsageError } from '../../text/usage-error.ts';
import type { Kata } from '../catalog/catalog.ts';
import { Difficulty } from '../catalog/test-fields.ts';
import { inFolder } from '../intake/project/paths.ts';
import { readYaml } from '../intake/read-yaml.ts';

/** It lies in `solutions/<id>/`, since each `find` is an answer. */
export const BUGS_FILE = 'bugs.yaml';

const Text = z.string().trim().min(1);

export const BugEdit = z.strictObject({
  file: Text.transform((file) => inFolder('', file)),
  find: z
    .string()
    .min(1)
    .transform((text) => text.replaceAll('\r\n', '\n')),
  replace: z.string(),
});

export const PlantedBug = z.strictObject({
  /** The candidate can see it, so it names no cause. */
  id: z.string().regex(/^[a-z][a-z0-9-]*$/, 'use lower-case words joined by hyphens'),
  /** The cause, for the interviewer. */
  title: Text,
  difficulty: Difficulty.default('medium'),
  skill: Text.default('General'),
  /** What a user would say of it. */
  report: Text.transform((text) => text.replace(/\s+/g, ' ')),
  /** The checks that fail while it is in the app. */
  checks: z.union([Text.transform((id) => [id]), z.array(Text).min(1)]),
  edits: z.array(BugEdit).min(1),
  question: Text.optional(),
  goodAnswer: Text.optional(),
});

export type PlantedBug = z.infer<typeof PlantedBug>;

/** The YAML list in `file`, which a message calls `shown`. */
export function readBugList<Bug>(file: string, shown: string, entry: z.ZodType<Bug>, remedy = ''): Bug[] {
  try {
    return z.array(entry).parse(readYaml(file));
  } catch (error) {
    const why = error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message;
    throw new UsageError(`${shown} cannot be used:\n${why}\n${remedy}`.trimEnd());
  }
}

/** All the bugs that a hunt can draw from. */
export function bugsOf({ id, checks, paths }: Kata): PlantedBug[] {
  const [file, shown] = [path.join(paths.solution, BUGS_FILE), `solutions/${id}/${BUGS_FILE}`];
  if (!existsSync(file)) {
    throw new UsageError(
      `The bugs of "${id}" are drawn from ${shown}, which is not here. Run this where the kata was written, or in a workspace made by "kata init --solutions".`,
    );
  }
  const bugs = readBugList(file, shown, PlantedBug);
  for (const bug of bugs) {
    if (bugs.find((other) => other.id === bug.id) !== bug)
      throw new UsageError(`${shown} has two bugs with the id "${bug.id}". Rename one.`);
    const unknown = bug.checks.find((one) => !checks.some((check) => check.id === one));
    if (unknown !== undefined)
      throw new UsageError(`In ${shown}, "${bug.id}" names the check "${unknown}", which kata.json lacks.`);
  }
  return bugs;
}

export function filesOf({ edits }: Pick<PlantedBug, 'edits'>): string[] {
  return [...new Set(edits.map(({ file }) => file))];
}

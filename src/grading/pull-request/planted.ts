import { existsSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { UsageError } from '../../text/usage-error.ts';
import type { Kata } from '../catalog/catalog.ts';
import { readYaml } from '../intake/read-yaml.ts';
import type { DiffLine } from './diff-lines.ts';
import type { PullRequest } from './read-pull-request.ts';

export const FAULTS_FILE = 'faults.yaml';

const Words = z.string().trim().min(1);
const Place = z.strictObject({ file: Words, code: Words });
const Oddity = z.strictObject({ title: Words, why: Words, at: z.array(Place).min(1) });
const Fault = Oddity.extend({ severity: z.enum(['high', 'medium', 'low']) });
const FaultsFile = z.strictObject({ faults: z.array(Fault).min(1), oddities: z.array(Oddity).default([]) });

/** A fault, or with no severity a harmless oddity. */
export interface Planted {
  title: string;
  why: string;
  severity?: z.infer<typeof Fault>['severity'];
  /** A comment on any line of any of these points at it. */
  places: DiffLine[][];
}

/** What is planted in a pull request; nothing where solutions are left out. */
export function readPlanted(
  kata: Kata,
  pullRequest: PullRequest,
): { faults: Planted[]; oddities: Planted[] } | undefined {
  const file = path.join(kata.paths.solution, FAULTS_FILE);
  if (!existsSync(file)) return undefined;
  const refuse = (why: string): UsageError =>
    new UsageError(`solutions/${kata.id}/${FAULTS_FILE} cannot be used:\n${why}`);
  let listed: z.infer<typeof FaultsFile>;
  try {
    listed = FaultsFile.parse(readYaml(file));
  } catch (error) {
    throw refuse(error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message);
  }
  const misplaced: string[] = [];
  const locate = ({ at, ...about }: z.infer<typeof Oddity>): Planted => ({
    ...about,
    places: at.map((place) => {
      const found = matches(place, pullRequest);
      if (found.length !== 1)
        misplaced.push(
          `"${about.title}" quotes code that is in the diff of ${place.file} ${found.length} times. Quote lines that are there once: ${place.code.split('\n')[0]}`,
        );
      return found[0] ?? [];
    }),
  });
  const planted = { faults: listed.faults.map(locate), oddities: listed.oddities.map(locate) };
  if (misplaced.length > 0) throw refuse(misplaced.join('\n'));
  return planted;
}

/** Each run of lines that holds the quoted ones, in the new file or in the old. */
function matches({ file, code }: z.infer<typeof Place>, { files }: PullRequest): DiffLine[][] {
  const quoted = code.split('\n').map((line) => line.trim());
  const hunks = files.find(({ name }) => name === file)?.hunks ?? [];
  const runsIn = (lines: DiffLine[]): DiffLine[][] =>
    lines
      .map((_, start) => lines.slice(start, start + quoted.length))
      .filter((run) => quoted.every((text, index) => run[index]?.code.includes(text)));
  const now = hunks.flatMap((hunk) => runsIn(hunk.filter(({ removed }) => !removed)));
  return now.length > 0 ? now : hunks.flatMap((hunk) => runsIn(hunk.filter(({ old }) => old !== undefined)));
}

/** Such as `list.tsx:4-6, 20; api.ts:9`. */
export function placesWords({ places }: Planted): string {
  const words = places.map((lines, index) => {
    const [first, last] = [lines[0]!, lines.at(-1)!];
    const span = `${first.line}${last === first ? '' : `-${last.line}`}${first.removed ? ' (removed)' : ''}`;
    return first.file === places[index - 1]?.[0]?.file ? `, ${span}` : `; ${first.file}:${span}`;
  });
  return words.join('').slice('; '.length);
}

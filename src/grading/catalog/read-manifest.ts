import { readFileSync } from 'node:fs';
import * as z from 'zod';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import { Manifest } from './manifest.ts';

export function readManifest(file: string, id: string): Manifest {
  const refuse = (why: string): UsageError =>
    new UsageError(
      `graders/${id}/kata.json cannot be used:\n${why}\nMend it (see docs/authoring.md), then run: ${kataCommand(`verify ${id}`)}`,
    );
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder().decode(readFileSync(file)));
  } catch (error) {
    throw refuse((error as Error).message);
  }
  const parsed = Manifest.safeParse(json);
  if (!parsed.success) throw refuse(z.prettifyError(parsed.error));
  if (parsed.data.id !== id) throw refuse(`its id is "${parsed.data.id}", but its folder is "${id}"`);
  return parsed.data;
}

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { decodeText } from '../grading/intake/decode-text.ts';
import { UsageError } from '../text/usage-error.ts';
import { MAX_MINUTES } from './max-minutes.ts';

export const WORKSPACE_FILE = 'kata-workspace.json';
export const WORKSPACE_VERSION = 1;

/** Leads a review to the interviewer's record of a pack. One that is not well formed counts as none. */
export const PackId = z.uuid().optional().catch(undefined);

/** How an interview is held: the company's policy on AI assistants, and whether it is untimed pairing. */
export const Manner = z.object({
  ai: z.enum(['allowed', 'forbidden']).optional(),
  live: z.boolean().optional(),
});
export type Manner = z.infer<typeof Manner>;

const WorkspaceFile = z.object({
  version: z.literal(WORKSPACE_VERSION),
  katas: z.array(z.string().max(100)).min(1).max(1000),
  /** Only in a candidate's pack. */
  interview: Manner.extend({
    minutes: z.int().min(1).max(MAX_MINUTES),
    id: PackId,
    bugs: z.array(z.string().max(100)).max(100).optional(),
  }).optional(),
});

export type WorkspaceFile = z.infer<typeof WorkspaceFile>;

/** What `dir` says of itself, or nothing where it is no workspace: in a checkout, for example. */
export function readWorkspaceFile(dir: string): WorkspaceFile | undefined {
  const file = path.join(dir, WORKSPACE_FILE);
  if (!existsSync(file)) return undefined;
  const parsed = parseWorkspaceFile(readFileSync(file));
  if (typeof parsed !== 'string') return parsed;
  throw new UsageError(`${parsed} Copy it again from the workspace as you received it.`);
}

/** The file's content, or a sentence on why it cannot be used. */
export function parseWorkspaceFile(bytes: Uint8Array): WorkspaceFile | string {
  let json: unknown;
  try {
    json = JSON.parse(decodeText(bytes));
  } catch {
    return `${WORKSPACE_FILE} is damaged: it is not JSON.`;
  }
  const parsed = WorkspaceFile.safeParse(json);
  if (parsed.success) return parsed.data;
  if (z.object({ version: z.int().gt(WORKSPACE_VERSION) }).safeParse(json).success) {
    return `${WORKSPACE_FILE} was written by a newer version of react-katas.`;
  }
  const field = parsed.error.issues[0]?.path.join('.');
  return `${WORKSPACE_FILE} is damaged: ${field ? `"${field}" is missing or wrong` : 'it is not an object'}.`;
}

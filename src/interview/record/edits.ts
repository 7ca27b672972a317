import type { Save } from './events.ts';

export function isSameFiles(a: Save | undefined, b: Save | undefined): boolean {
  return JSON.stringify(a?.files) === JSON.stringify(b?.files);
}

/** The saves that changed a task's files. One that was recorded first and graded later is there once, with its count. */
export function editsOf<One extends Save>(saves: readonly One[]): One[] {
  const edits: One[] = [];
  for (const [index, save] of saves.entries()) {
    const isNew = index === 0 ? !save.untouched : !isSameFiles(save, saves[index - 1]);
    if (isNew) edits.push({ ...save });
    else if (edits.length > 0) edits.at(-1)!.passed ??= save.passed;
  }
  return edits;
}

/** An earlier release watched only the task that it graded. */
export function wasWatched({ watched, passed }: Save): boolean {
  return watched ?? passed !== undefined;
}

import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import writeFileAtomic from 'write-file-atomic';
import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Work } from '../../grading/intake/work.ts';
import { readWorkspaceFile } from '../../workspace/workspace-file.ts';
import { workWithoutEnv } from '../env-values.ts';
import { contentHash, parseEvents, RECORD, RECORD_VERSION, type RecordEvent, type Save } from './events.ts';

/** Writes a pack's record. It keeps nothing in memory, since the watch loop and the preview may both write. */
interface Recorder {
  startedAt(): number | undefined;
  mark(type: 'start' | 'hand-in'): void;
  /** Records `work`, less its .env values, unless the record already ends in it. `passed` is left out where it was not graded. */
  save(kata: Kata, work: Work, passed?: number): void;
}

export function openRecorder(workspace: string): Recorder {
  const timeline = path.join(workspace, RECORD.folder, RECORD.timeline);
  const store = path.join(workspace, RECORD.folder, RECORD.files);
  const bytes = (): Buffer => (existsSync(timeline) ? readFileSync(timeline) : Buffer.from(''));
  const stamp = () => ({ version: RECORD_VERSION, at: new Date().toISOString() }) as const;

  function append(event: RecordEvent): void {
    mkdirSync(path.dirname(timeline), { recursive: true });
    const isCutShort = (bytes().at(-1) ?? 0x0a) !== 0x0a;
    appendFileSync(timeline, `${isCutShort ? '\n' : ''}${JSON.stringify(event)}\n`);
  }

  return {
    startedAt() {
      const start = parseEvents(bytes()).events.find(({ type }) => type === 'start');
      return start && Date.parse(start.at);
    },
    mark: (type) => append({ ...stamp(), type, pack: readWorkspaceFile(workspace)?.interview?.id }),
    save(kata, onDisk, passed) {
      const work = workWithoutEnv(onDisk, kata);
      if ('refusal' in work) return;
      const files = [...work.files].map(([name, content]): [string, string] => [name, contentHash(content)]);
      const last = parseEvents(bytes()).events.findLast(
        (event): event is Save => event.type === 'save' && event.kata === kata.id,
      );
      const isRepeat = last ? isDeepStrictEqual(last.files, files) : work.untouched;
      if (isRepeat && (passed === undefined || last?.passed !== undefined)) return;
      mkdirSync(store, { recursive: true });
      for (const [name, hash] of files) {
        const file = path.join(store, hash);
        if (!existsSync(file))
          writeFileAtomic.sync(file, Buffer.from(work.files.get(name)!), { fsync: false });
      }
      append({ ...stamp(), type: 'save', kata: kata.id, files, untouched: work.untouched, passed });
    },
  };
}

import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { cleanFiles } from '../../grading/intake/clean-files.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { isRead } from '../../grading/intake/file-names.ts';
import { readsTests, wholeStarter } from '../../grading/intake/starter.ts';
import type { Files, Work } from '../../grading/intake/work.ts';
import { readWorkspaceFile } from '../../workspace/workspace-file.ts';
import { workWithoutEnv } from '../env-values.ts';
import { isNote } from '../papers/paper-kinds.ts';
import { contentHash, parseEvent, RECORD, RECORD_VERSION, type RecordEvent, type Save } from './events.ts';
import { areWithinLimits, lastEdit, taskFiles } from './task-files.ts';

/** Writes a pack's record. It keeps nothing in memory, since the watch loop and the preview may both write. */
interface Recorder {
  startedAt(): number | undefined;
  mark(type: Exclude<RecordEvent['type'], 'save'>): void;
  /**
   * Records `work` with its tests and without its .env values, unless the record already ends in it. `passed` is left
   * out where it was not graded.
   */
  save(kata: Kata, work: Work, passed?: number, watched?: boolean): void;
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

  function lastSave({ id }: Kata): Save | undefined {
    // A record grows long, so only the lines that are needed are parsed.
    for (const line of bytes().toString().split('\n').reverse()) {
      const event = line.includes(`"${id}"`) ? parseEvent(line) : undefined;
      if (event?.type === 'save' && event.kata === id) return event;
    }
    return undefined;
  }

  return {
    startedAt() {
      const start = decodeText(bytes())
        .split('\n')
        .filter((line) => line.includes('"start"'))
        .map(parseEvent)
        .find((event) => event?.type === 'start');
      return start && Date.parse(start.at);
    },
    mark: (type) => append({ ...stamp(), type, pack: readWorkspaceFile(workspace)?.interview?.id }),
    save(kata, onDisk, passed, watched = true) {
      const work = workWithoutEnv(onDisk, kata);
      if ('refusal' in work) return;
      const all = withTests(work.files, workspace, kata);
      const [files, last] = [hashesOf(all), lastSave(kata)];
      const before = last ? new Map(last.files) : hashesOf(cleanFiles(wholeStarter(kata), true));
      const changed = [...new Set([...files.keys(), ...before.keys()])].filter(
        (name) => files.get(name) !== before.get(name),
      );
      const isRepeat =
        changed.length === 0 || (!last && work.untouched && changed.every((name) => isRead(name)));
      if (isRepeat && (passed === undefined || last?.passed !== undefined)) return;
      mkdirSync(store, { recursive: true });
      for (const [name, hash] of files) {
        const file = path.join(store, hash);
        if (!existsSync(file)) writeFileAtomic.sync(file, Buffer.from(all.get(name)!), { fsync: false });
      }
      // Notes earn no points, so writing them later does not make the code late.
      const code = changed.filter((name) => !isNote(name));
      const edited =
        changed.length > 0 ? lastEdit(workspace, kata, code.length > 0 ? code : changed) : Date.now();
      append({
        ...stamp(),
        type: 'save',
        kata: kata.id,
        files: [...files],
        untouched: work.untouched,
        passed,
        watched,
        editedAt: new Date(Math.min(edited, Date.now())).toISOString(),
      });
    },
  };
}

function hashesOf(files: Files): Map<string, string> {
  return new Map(Array.from(files, ([name, content]) => [name, contentHash(content)]));
}

/** Where tests are marked, they are part of the work already. */
function withTests(files: Files, workspace: string, kata: Kata): Files {
  if (readsTests(kata)) return files;
  const tests = taskFiles(workspace, kata).filter((file) => !isRead(file.path));
  if (!areWithinLimits([...tests, ...Array.from(files.values(), ({ length }) => ({ size: length }))]))
    return files;
  const read = new Map(tests.map((file) => [file.path, readFileSync(file.location)]));
  return new Map([...files, ...cleanFiles(read, true)]);
}

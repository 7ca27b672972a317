import { readFile } from 'node:fs/promises';
import type { Kata } from '../../../catalog/catalog.ts';
import { isScript } from '../../../intake/file-names.ts';
import { importedFiles } from '../../../intake/project/imported-files.ts';
import { textAt } from '../../../intake/project/paths.ts';
import { parseScript } from '../../../intake/project/syntax.ts';
import type { ReadyWork } from '../../../intake/work.ts';
import { COLLECTIONS } from './collections.ts';
import { EFFECTS } from './effects.ts';
import { EVENTS } from './events.ts';
import { FORMS } from './forms.ts';
import { FUNCTIONS } from './functions.ts';
import { HOOKS } from './hooks.ts';
import { JSX } from './jsx.ts';
import { LOGIC } from './logic.ts';
import type { Diagnosis, Edit, Kind, Mend } from './mend.ts';
import { NAMES } from './names.ts';
import { PROPS } from './props.ts';
import { QUERIES } from './queries.ts';
import { REDIRECTS } from './redirects.ts';
import { REQUESTS } from './requests.ts';
import { ROUTER } from './router.ts';
import { SEARCH_PARAMS } from './search-params.ts';
import { type Script, Source } from './source.ts';
import { STATE } from './state.ts';
import { STYLES } from './styles.ts';

/** Of two that both hold, the earlier is told, so the libraries' own come before the general ones. */
const DIAGNOSES: Diagnosis[] = [
  QUERIES,
  FORMS,
  ROUTER,
  REDIRECTS,
  SEARCH_PARAMS,
  HOOKS,
  COLLECTIONS,
  STATE,
  EFFECTS,
  REQUESTS,
  EVENTS,
  FUNCTIONS,
  JSX,
  STYLES,
  PROPS,
  NAMES,
  LOGIC,
].flat();

/** Characters of script that are searched. Some searches take time by the square of it. */
const MOST_TEXT = 30_000;
const KINDS: Kind[] = ['slip', 'gap', 'guess'];

/** Mends to try together: one alone, or the same mistake wherever it is made. */
export type Trial = [Mend, ...Mend[]];

/** The work's own scripts, the nearest to its entry first. A UI library's copied components are not the student's. */
export async function readSource(
  { files, project, entry }: ReadyWork,
  kata: Kata,
  expected: string,
): Promise<Source> {
  const scripts: Script[] = [];
  let room = MOST_TEXT;
  for (const file of importedFiles(files, project, entry)) {
    const text = isScript(file) && !/(^|\/)components\/ui\//.test(file) ? textAt(files, file) : '';
    if (text === '' || text.length > room) continue;
    room -= text.length;
    scripts.push({ file, text, program: parseScript(file, text).program });
  }
  return new Source(scripts, await readFile(kata.paths.brief, 'utf8').catch(() => ''), expected);
}

/** What to try, the surest first. */
export function trialsOf(source: Source): Trial[] {
  const found = DIAGNOSES.map((diagnosis) => [...diagnosis(source)]);
  return KINDS.flatMap((kind) =>
    found.flatMap((all): Trial[] => {
      const mends = all.filter((mend) => mend.kind === kind);
      const [first, ...others] = mends.filter(
        (mend, index) => mends.findIndex(({ at }) => at === mend.at) === index,
      );
      const alone = mends.map((mend): Trial => [mend]);
      return first && others.length > 0 && kind !== 'guess' ? [...alone, [first, ...others]] : alone;
    }),
  );
}

/** A copy of the work with the edits made. Of two that overlap, the first is made. */
export function mended(work: ReadyWork, source: Source, mends: readonly Mend[]): ReadyWork {
  const edits = new Map<Script, Map<string, Edit>>();
  for (const edit of mends.flatMap((mend) => mend.edits)) {
    const script = source.scriptOf(edit.node);
    edits.set(
      script,
      (edits.get(script) ?? new Map<string, Edit>()).set(`${edit.from} ${edit.to} ${edit.text}`, edit),
    );
  }
  const files = new Map(work.files);
  for (const [{ file, text }, own] of edits) {
    let [done, at] = ['', 0];
    for (const edit of [...own.values()].sort((a, b) => a.from - b.from || a.to - b.to))
      if (edit.from >= at) [done, at] = [done + text.slice(at, edit.from) + edit.text, edit.to];
    files.set(file, new TextEncoder().encode(done + text.slice(at)));
  }
  return { ...work, files };
}

import type { Kata } from '../../catalog/catalog.ts';
import type { Lab } from '../../catalog/test-fields.ts';
import { cleanFiles } from '../clean-files.ts';
import { isRead, isScript, isTestFile, isWork } from '../file-names.ts';
import { pickEntry } from '../pick-entry.ts';
import { readProject } from '../project/read-project.ts';
import { sameText, starterFiles } from '../starter.ts';
import type { Files, Work } from '../work.ts';
import { cutFiles } from '../cutting/held-back.ts';

const MOST_NAMED = 5;

/** A student's project for a lab, laid out as the starter is, without their copies of the tests that the lab gives. */
export function toLabWork(raw: Files, kata: Kata, lab: Lab): Work {
  // In a bug hunt, a regression test may go in any of the test files.
  const written = kata.draws ? lab.files : lab.written;
  return labWorkOf(cleanFiles(raw, true), starterFiles(kata), { ...lab, written }, kata.id, cutFiles(kata));
}

/** `cut` has the test files as students get them when some tests are held back. */
export function labWorkOf(
  handedIn: Files,
  starter: Files,
  lab: Pick<Lab, 'files' | 'written'>,
  id: string,
  cut?: Files,
): Work {
  const all = laidOutAs(handedIn, starter);
  const theirs = new Set(lab.files.map((path) => path.toLowerCase()));
  const isOwn = (path: string): boolean => isRead(path) && !theirs.has(path.toLowerCase());
  const isAsGiven = (path: string): boolean =>
    [starter, cut].some((given) => sameText(all.get(path), given?.get(path)));
  // Where students write tests, they may add files of their own for them.
  const written = new Set(lab.written?.map((path) => path.toLowerCase()));
  const ownTests = [...all.keys()].filter(
    (path) =>
      written.size > 0 &&
      !isOwn(path) &&
      (written.has(path.toLowerCase()) || !theirs.has(path.toLowerCase())),
  );
  const files = new Map([...all].filter(([path]) => isOwn(path) || ownTests.includes(path)));
  const scripts = [...files.keys()].filter((path) => isScript(path) && isWork(path));
  const picked = scripts.length > 0 ? pickEntry(files, starter, id) : undefined;
  const first = scripts[0] ?? [...files.keys()].find((path) => starter.has(path));
  if (first === undefined)
    return {
      refusal: {
        status: 'missing',
        reason: 'no-code',
        message: 'There is no code here. Hand in the whole project.',
      },
    };

  const unused = [...all.keys()].filter(
    (path) =>
      (theirs.has(path.toLowerCase()) || isTestFile(path)) && !isAsGiven(path) && !ownTests.includes(path),
  );
  const more = unused.length > MOST_NAMED ? ` and ${unused.length - MOST_NAMED} more` : '';
  const note = `The kata's own tests and setup files were run, and not the hand-in's ${unused.slice(0, MOST_NAMED).join(', ')}${more}.`;
  return {
    files,
    // The tests choose what they import. The entry is only for the preview.
    ...(picked && 'entry' in picked
      ? { entry: picked.entry, project: picked.project }
      : { entry: first, project: { ...readProject(files, '').project, main: undefined } }),
    untouched:
      ownTests.every(isAsGiven) &&
      scripts.every((path) => starter.has(path)) &&
      [...starter].every(
        ([path, bytes]) => !isOwn(path) || !isWork(path) || sameText(files.get(path), bytes),
      ),
    notes: unused.length > 0 ? [note] : [],
  };
}

/** The project may lie in a folder of the hand-in, or be only what `src/` holds. */
function laidOutAs(files: Files, starter: Files): Files {
  const usual = new Set(Array.from(starter.keys(), (path) => path.toLowerCase()));
  const paths = [...files.keys()];
  const folders = new Set(
    paths.flatMap((path) => Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1))),
  );
  const moves = [['', ''], ...Array.from(folders, (folder) => [folder, '']), ['', 'src/']] as [
    string,
    string,
  ][];
  const fits = moves.map(
    ([from, to]) =>
      paths.filter((path) => path.startsWith(from) && usual.has((to + path.slice(from.length)).toLowerCase()))
        .length,
  );
  const [from, to] = moves[fits.indexOf(Math.max(...fits))]!;
  return new Map(
    [...files]
      .filter(([path]) => path.startsWith(from))
      .map(([path, bytes]) => [to + path.slice(from.length), bytes]),
  );
}
